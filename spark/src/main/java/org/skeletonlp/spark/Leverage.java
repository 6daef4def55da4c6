package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Estimates {@code x'(X'WX)^-1 x} from a sample: how far a row's fitted value may still move. It is
 * huge for a row unlike all in the sample, such as one of a factor's rare level.
 */
final class Leverage implements Serializable {
  private static final long serialVersionUID = 1;

  /** Knows nothing, and gives every row the leverage 0. */
  static final Leverage NONE = new Leverage(new double[0][]);

  /** Keeps dependent terms factorable, and is small enough for one unseen row to stand out. */
  private static final double RIDGE = 1e-11;

  /** Stands for the size of a term that is zero throughout the sample. */
  private static final double UNSEEN = 1e-200;

  /** The rows of the inverse of the Cholesky factor. */
  private final double[][] whitening;

  private Leverage(double[][] whitening) {
    this.whitening = whitening;
  }

  /** Each row of the sample stands for this share of the table's weight. */
  static Leverage of(Block sample, double[] shares) {
    int terms = sample.height();
    double[] sizes = new double[terms];
    Arrays.fill(sizes, UNSEEN);
    for (int j = 0; j < sample.count(); j++) {
      for (int i = 0; i < terms; i++) {
        sizes[i] = Math.max(sizes[i], Math.abs(sample.tiles.get(i, j)));
      }
    }
    DMatrixRMaj gram = gram(sample, shares, sizes);
    for (int i = 0; i < terms; i++) {
      gram.add(i, i, gram.get(i, i) > 0 ? RIDGE * gram.get(i, i) : 1);
    }
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(gram)) {
      return NONE;
    }
    TriangularSolver_DDRM.invertLower(gram.data, terms);
    double[][] whitening = new double[terms][terms];
    for (int k = 0; k < terms; k++) {
      for (int i = 0; i <= k; i++) {
        whitening[k][i] = gram.get(k, i) / sizes[i];
      }
    }
    return new Leverage(whitening);
  }

  private static DMatrixRMaj gram(Block sample, double[] shares, double[] sizes) {
    int terms = sizes.length;
    DMatrixRMaj gram = new DMatrixRMaj(terms, terms);
    double[] x = new double[terms];
    for (int j = 0; j < sample.count(); j++) {
      for (int i = 0; i < terms; i++) {
        x[i] = sample.tiles.get(i, j) / sizes[i];
      }
      for (int i = 0; i < terms; i++) {
        double weighted = shares[j] * x[i];
        for (int k = 0; k < terms; k++) {
          gram.data[i * terms + k] += weighted * x[k];
        }
      }
    }
    return gram;
  }

  /** Each row's leverage, in units that make the weighted mean about 1. */
  double[] of(Block block) {
    double[] leverages = new double[block.count()];
    double share = 1.0 / block.height();
    for (double[] direction : whitening) {
      double[] parts = block.price(0, block.values, direction);
      for (int j = 0; j < leverages.length; j++) {
        leverages[j] += share * parts[j] * parts[j];
      }
    }
    return leverages;
  }
}
