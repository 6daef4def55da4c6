package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.skeletonlp.kernel.Tiles;

/**
 * A well-conditioned basis for the terms of a fit. Tiles hold one observation in each column. Terms
 * that are nearly dependent, as powers of a year are, are replaced by orthonormal combinations,
 * which give the same fits; terms that only repeat earlier ones are left out.
 */
final class Regressors {
  private static final int BLOCK = 256;

  /** A term is left as it is if earlier terms leave this share of it unexplained. */
  private static final double INDEPENDENT = 1e-2;

  /** A combination that is this small beside its parts is only their rounding error. */
  private static final double ROUNDING = 8 * 0x1p-53;

  private final Tiles basis;

  /** For each row of the basis, its coefficients on the terms. */
  private final double[][] combinations;

  private final int terms;
  private final boolean unchanged;

  Regressors(Tiles data) {
    terms = data.rows();
    double[] scales = sampledScales(data);
    int stride = Math.max(1, data.columns() / (BLOCK + 8 * terms));
    unchanged = isWellConditioned(triangle(data, scales, stride));
    if (unchanged) {
      basis = data;
      combinations = new double[terms][terms];
      for (int i = 0; i < terms; i++) {
        combinations[i][i] = 1;
      }
    } else {
      double[][] found = orthonormal(triangle(data, scales, 1), scales);
      combinations = found.length == 0 ? new double[1][terms] : found;
      basis = combined(data, combinations);
    }
  }

  /** Powers of two that keep squares from overflowing. */
  private static double[] sampledScales(Tiles data) {
    double[] scales = new double[data.rows()];
    for (int i = 0; i < scales.length; i++) {
      double largest = 0;
      for (int j = 0; j < data.columns() && (j < BLOCK || largest == 0); j++) {
        largest = Math.max(largest, Math.abs(data.get(i, j)));
      }
      scales[i] = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    }
    return scales;
  }

  /** R of the QR factorisation of every stride-th observation, taken a block at a time. */
  private static DMatrixRMaj triangle(Tiles data, double[] scales, int stride) {
    int terms = data.rows();
    int height = terms + Math.max(BLOCK, 4 * terms);
    DMatrixRMaj triangle = new DMatrixRMaj(terms, terms);
    DMatrixRMaj block = new DMatrixRMaj(height, terms);
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(height, terms);
    for (int j = 0; j < data.columns(); ) {
      block.zero();
      System.arraycopy(triangle.data, 0, block.data, 0, terms * terms);
      for (int row = terms; row < height && j < data.columns(); row++, j += stride) {
        for (int i = 0; i < terms; i++) {
          block.unsafe_set(row, i, scales[i] * data.get(i, j));
        }
      }
      qr.decompose(block); // It reports a zero column as a failure, but R is right even then.
      qr.getR(triangle, true);
    }
    return triangle;
  }

  private static boolean isWellConditioned(DMatrixRMaj triangle) {
    for (int i = 0; i < triangle.numCols; i++) {
      if (!(Math.abs(triangle.get(i, i)) > INDEPENDENT * length(column(triangle, i)))) {
        return false;
      }
    }
    return true;
  }

  /** Gram-Schmidt on the columns of R, which have the terms' lengths and angles. */
  private static double[][] orthonormal(DMatrixRMaj triangle, double[] scales) {
    int terms = scales.length;
    double[] lengths =
        IntStream.range(0, terms).mapToDouble(i -> length(column(triangle, i))).toArray();
    double[][] units = new double[terms][];
    double[][] combinations = new double[terms][];
    int rank = 0;
    for (int term = 0; term < terms; term++) {
      double[] rest = column(triangle, term);
      double[] combination = new double[terms];
      combination[term] = 1;
      for (int pass = 0; pass < 2 * rank; pass++) {
        double share = ExactSums.dot(units[pass % rank], rest);
        for (int i = 0; i < terms; i++) {
          rest[i] -= share * units[pass % rank][i];
          combination[i] -= share * combinations[pass % rank][i];
        }
      }
      double parts = 0;
      for (int i = 0; i < terms; i++) {
        parts += Math.abs(combination[i]) * lengths[i];
      }
      double length = length(rest);
      if (length > ROUNDING * parts) {
        units[rank] = Arrays.stream(rest).map(entry -> entry / length).toArray();
        combinations[rank++] = Arrays.stream(combination).map(entry -> entry / length).toArray();
      }
    }
    for (int k = 0; k < rank; k++) {
      for (int i = 0; i < terms; i++) {
        combinations[k][i] *= scales[i];
      }
    }
    return Arrays.copyOf(combinations, rank);
  }

  private static Tiles combined(Tiles data, double[][] combinations) {
    Tiles basis = new Tiles(combinations.length, data.columns());
    double[] observation = new double[data.rows()];
    for (int j = 0; j < data.columns(); j++) {
      data.getColumn(j, observation);
      for (int k = 0; k < combinations.length; k++) {
        basis.set(k, j, ExactSums.dot(observation, combinations[k]));
      }
    }
    return basis;
  }

  private static double[] column(DMatrixRMaj matrix, int column) {
    return IntStream.range(0, matrix.numRows).mapToDouble(i -> matrix.get(i, column)).toArray();
  }

  private static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
  }

  /** Whether the terms serve as they are. */
  boolean isUnchanged() {
    return unchanged;
  }

  Tiles basis() {
    return basis;
  }

  /** Turns coefficients on the basis, with any further entries ignored, into ones on the terms. */
  double[] coefficients(double[] onBasis) {
    double[] coefficients = new double[terms];
    double[] parts = new double[combinations.length];
    for (int i = 0; i < terms; i++) {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = combinations[k][i];
      }
      coefficients[i] = ExactSums.dot(onBasis, parts);
    }
    return coefficients;
  }

  /** The terms that are in no combination. */
  int[] redundantTerms() {
    return IntStream.range(0, terms)
        .filter(i -> Arrays.stream(combinations).allMatch(combination -> combination[i] == 0))
        .toArray();
  }
}
