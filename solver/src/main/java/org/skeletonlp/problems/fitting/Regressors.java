package org.skeletonlp.problems.fitting;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;

/**
 * A well-conditioned basis for the terms of a fit, which gives the same fits as they do. Matrices
 * hold one observation in each column.
 */
final class Regressors {
  final Matrix basis;

  /** Column k holds the coefficients on the terms of the basis's row k. Null stands for I. */
  private final @Nullable SparseMatrix combinations;

  private final @Nullable SparseMatrix byTerm;

  Regressors(Matrix basis, @Nullable SparseMatrix combinations) {
    this.basis = basis;
    this.combinations = combinations;
    byTerm = combinations == null ? null : combinations.transpose();
  }

  static Regressors asTheyAre(Matrix terms) {
    return new Regressors(terms, null);
  }

  boolean isUnchanged() {
    return combinations == null;
  }

  int terms() {
    return byTerm == null ? basis.rows() : byTerm.columns();
  }

  /**
   * Adds to a column the coefficients of one row of the basis, under these numbers of the terms.
   */
  void writeCombination(int row, int[] numbers, SparseBuilder into) {
    if (combinations == null) {
      into.add(numbers[row], 1);
      return;
    }
    for (int at = combinations.start[row]; at < combinations.start[row + 1]; at++) {
      into.add(numbers[combinations.index[at]], combinations.value[at]);
    }
  }

  /** Turns coefficients on the basis, with any further entries ignored, into ones on the terms. */
  double[] coefficients(double[] onBasis) {
    return transposedProduct(byTerm, onBasis);
  }

  /** Turns an observation's terms into its column of the basis. */
  double[] onBasis(double[] terms) {
    return transposedProduct(combinations, terms);
  }

  private double[] transposedProduct(@Nullable SparseMatrix matrix, double[] vector) {
    double[] product = new double[matrix == null ? basis.rows() : matrix.columns()];
    for (int k = 0; k < product.length; k++) {
      product[k] = matrix == null ? vector[k] : AccurateSum.dot(0, matrix, k, vector, product);
    }
    return product;
  }

  /** The terms that are in no combination. */
  int[] redundantTerms() {
    SparseMatrix uses = byTerm;
    return uses == null
        ? new int[0]
        : IntStream.range(0, terms()).filter(i -> uses.start[i] == uses.start[i + 1]).toArray();
  }
}
