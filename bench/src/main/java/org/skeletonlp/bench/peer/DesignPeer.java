package org.skeletonlp.bench.peer;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.model.Status;

/**
 * What the usual algorithms for D- and A-optimal shares have in common: price every candidate, stop
 * if the equivalence theorem proves the efficiency, and otherwise improve the weights. Pricing is
 * most of their time, so it runs over blocks that stay in the cache, in loops that become SIMD.
 */
public abstract sealed class DesignPeer permits Multiplicative, Rex {
  public static final String REX = "rex";
  public static final String MULTIPLICATIVE = "multiplicative";
  public static final List<String> ALL = List.of(REX, MULTIPLICATIVE);

  private static final int BLOCK = 256;

  final double[][] rows;
  final int terms;

  /** D if true, and A if not. */
  final boolean determinant;

  final double[] weights;

  /** Each candidate's {@code h'M^-1 h} for D, and {@code h'M^-2 h} for A. */
  final double[] prices;

  /** The inverse of the information matrix M. */
  final double[][] inverse;

  /** By block, term and candidate. */
  private final double[][][] blocks;

  DesignPeer(double[][] rows, boolean determinant) {
    this.rows = rows;
    this.determinant = determinant;
    terms = rows[0].length;
    inverse = new double[terms][terms];
    blocks = new double[(rows.length + BLOCK - 1) / BLOCK][terms][BLOCK];
    weights = new double[blocks.length * BLOCK];
    prices = new double[weights.length];
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < terms; i++) {
        blocks[k / BLOCK][i][k % BLOCK] = rows[k][i];
      }
    }
  }

  public static DesignPeer named(String name, double[][] rows, boolean determinant) {
    return name.equals(REX) ? new Rex(rows, determinant) : new Multiplicative(rows, determinant);
  }

  abstract void start();

  /** One iteration, given the mean of the prices under the weights. */
  abstract void improve(double meanPrice);

  /** The objective is {@code det(M)^(1/p)}, or the trace of the inverse. */
  public Answer solve(double efficiency, long capMillis) {
    long began = System.nanoTime();
    start();
    while (System.nanoTime() - began < capMillis * 1_000_000) {
      DMatrixRMaj root = information();
      if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
        return Answer.without(Status.IMPRECISE);
      }
      TriangularSolver_DDRM.invertLower(root.data, terms);
      DMatrixRMaj whole = CommonOps_DDRM.multTransA(root, root, null);
      Arrays.setAll(inverse, i -> Arrays.copyOfRange(whole.data, i * terms, (i + 1) * terms));
      double mean = determinant ? terms : CommonOps_DDRM.trace(whole);
      if (mean >= efficiency * price(determinant ? root : whole)) {
        return Answer.optimal(
            determinant ? Math.pow(CommonOps_DDRM.det(root), -2.0 / terms) : mean);
      }
      improve(mean);
    }
    return Answer.without(Status.LIMIT_REACHED);
  }

  private DMatrixRMaj information() {
    double[][] lower = new double[terms][terms];
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; weights[k] > 0 && i < terms; i++) {
        addTo(lower[i], weights[k] * rows[k][i], rows[k], i + 1);
      }
    }
    for (int i = 0; i < terms; i++) {
      for (int j = 0; j < i; j++) {
        lower[j][i] = lower[i][j];
      }
    }
    return new DMatrixRMaj(lower);
  }

  /** Sets each price to the squared length of the matrix times its row, and returns the highest. */
  private double price(DMatrixRMaj matrix) {
    double[] image = new double[BLOCK];
    double[] squares = new double[BLOCK];
    for (int b = 0; b < blocks.length; b++) {
      Arrays.fill(squares, 0);
      for (int i = 0; i < terms; i++) {
        combine(image, matrix.data, i * terms, blocks[b], determinant ? i + 1 : terms);
        for (int k = 0; k < BLOCK; k++) {
          squares[k] += image[k] * image[k];
        }
      }
      System.arraycopy(squares, 0, prices, b * BLOCK, BLOCK);
    }
    double highest = 0;
    for (double price : prices) {
      highest = price > highest ? price : highest;
    }
    return highest;
  }

  private static void combine(
      double[] sum, double[] factors, int from, double[][] block, int count) {
    Arrays.fill(sum, 0);
    for (int j = 0; j + 1 < count; j += 2) {
      addTwo(sum, factors[from + j], block[j], factors[from + j + 1], block[j + 1]);
    }
    if (count % 2 == 1) {
      addTo(sum, factors[from + count - 1], block[count - 1], BLOCK);
    }
  }

  private static void addTwo(double[] sum, double a, double[] x, double b, double[] y) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a * x[k] + b * y[k];
    }
  }

  static void addTo(double[] sum, double factor, double[] vector, int count) {
    for (int k = 0; k < count; k++) {
      sum[k] += factor * vector[k];
    }
  }
}
