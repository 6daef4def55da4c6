package org.skeletonlp.generalized;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Experiments;

/** The criteria of a design, each with its textbook formula. */
enum Goal {
  A,
  D,
  E,
  MV,
  I;

  Design of(Experiments experiments) {
    return switch (this) {
      case A -> Design.aOptimal(experiments);
      case D -> Design.dOptimal(experiments);
      case E -> Design.eOptimal(experiments);
      case MV -> Design.mvOptimal(experiments);
      case I -> Design.iOptimal(experiments);
    };
  }

  /** Turns a loss into the objective, and back. */
  double objective(double loss) {
    return this == D || this == E ? 1 / loss : loss;
  }

  /** What the criterion minimises, with a weight for each row. The rows are in general position. */
  double loss(double[][] rows, double[] weights) {
    int terms = rows[0].length;
    DMatrixRMaj inverse = new DMatrixRMaj(terms, terms);
    DMatrixRMaj mean = new DMatrixRMaj(terms, terms);
    for (int k = 0; k < rows.length; k++) {
      DMatrixRMaj h = new DMatrixRMaj(rows[k]);
      CommonOps_DDRM.multAddTransB(weights[k], h, h, inverse);
      CommonOps_DDRM.multAddTransB(1.0 / rows.length, h, h, mean);
    }
    double determinant = CommonOps_DDRM.det(inverse);
    if (Arrays.stream(weights).filter(weight -> weight > 0).count() < terms) {
      return Double.POSITIVE_INFINITY;
    }
    CommonOps_DDRM.invert(inverse);
    return switch (this) {
      case A -> CommonOps_DDRM.trace(inverse);
      case D -> Math.pow(determinant, -1.0 / terms);
      case E -> NormOps_DDRM.inducedP2(inverse);
      case MV -> CommonOps_DDRM.elementMax(inverse);
      case I -> CommonOps_DDRM.trace(CommonOps_DDRM.mult(inverse, mean, null));
    };
  }

  static double[][] randomRows(Random random, int count, int terms) {
    double[][] rows = new double[count][terms];
    for (double[] row : rows) {
      Arrays.setAll(row, i -> random.nextGaussian());
    }
    return rows;
  }

  /** The full quadratic model: 1, each factor, and each product of two. */
  static double[] quadratic(double[] x) {
    DoubleStream.Builder terms = DoubleStream.builder().add(1);
    Arrays.stream(x).forEach(terms);
    for (int i = 0; i < x.length; i++) {
      for (int j = i; j < x.length; j++) {
        terms.add(x[i] * x[j]);
      }
    }
    return terms.build().toArray();
  }
}
