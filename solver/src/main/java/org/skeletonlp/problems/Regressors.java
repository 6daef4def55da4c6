package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;

/**
 * A well-conditioned basis for the terms of a fit. Tiles hold one observation in each column. Terms
 * that are nearly dependent, as powers of a year are, are replaced by orthonormal combinations,
 * which give the same fits; terms that only repeat earlier ones are left out.
 */
final class Regressors {
  private static final int SAMPLE = 256;

  /** Terms serve as they are if each keeps this share of its length beside the earlier ones. */
  private static final double INDEPENDENT = 1e-3;

  /** With less than this, plain arithmetic would shift the combinations out of the terms' span. */
  private static final double PLAIN_ENOUGH = 1e-5;

  /** Residuals below this share of the responses would drown in the solver's tolerances. */
  private static final double DROWNED = 1e-5;

  private final GramSchmidt sample;
  private final Tiles basis;

  /** For each row of the basis, its coefficients on the terms. */
  private final double[][] combinations;

  private final int terms;
  private final boolean unchanged;

  Regressors(Tiles data) {
    terms = data.rows();
    int stride = Math.max(1, data.columns() / (SAMPLE + 8 * terms));
    sample = new GramSchmidt(data, stride);
    unchanged = sample.leastKept > INDEPENDENT;
    if (unchanged) {
      basis = data;
      combinations = new double[terms][terms];
      for (int i = 0; i < terms; i++) {
        combinations[i][i] = 1;
      }
      return;
    }
    GramSchmidt all = new GramSchmidt(data, 1);
    combinations =
        all.units.isEmpty() ? new double[1][terms] : all.combinations.toArray(double[][]::new);
    basis = new Tiles(combinations.length, data.columns());
    if (all.leastKept > PLAIN_ENOUGH) {
      Kernels.forModels().pack(all.units.toArray(double[][]::new), basis);
    } else {
      combineExactly(data);
    }
  }

  private void combineExactly(Tiles data) {
    double[] observation = new double[data.rows()];
    for (int j = 0; j < data.columns(); j++) {
      data.getColumn(j, observation);
      for (int k = 0; k < combinations.length; k++) {
        basis.set(k, j, ExactSums.dot(observation, combinations[k]));
      }
    }
  }

  /** Rough coefficients that explain nearly all of the responses, or null if none do. */
  double @Nullable [] bulkOf(double[] responses) {
    double[] bulk = sample.explain(responses, DROWNED);
    return bulk == null || Arrays.stream(redundantTerms()).anyMatch(i -> bulk[i] != 0)
        ? null
        : bulk;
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
