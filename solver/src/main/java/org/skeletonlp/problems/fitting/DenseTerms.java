package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Chooses the regressors for dense terms. Terms that are nearly dependent, as powers of a year are,
 * are replaced by orthonormal combinations; terms that only repeat earlier ones are left out.
 */
final class DenseTerms {
  private static final int SAMPLE = 256;
  private static final int SAMPLE_PER_TERM = 4;

  private final Tiles data;
  private final BooleanSupplier mayGoOn;
  private final GramSchmidt sample;

  DenseTerms(Tiles data, BooleanSupplier mayGoOn) {
    this.data = data;
    this.mayGoOn = mayGoOn;
    int stride = Math.max(1, data.columns() / (SAMPLE + SAMPLE_PER_TERM * data.rows()));
    int[] chosen = IntStream.iterate(0, j -> j < data.columns(), j -> j + stride).toArray();
    GramSchmidt found = new GramSchmidt(data, chosen, mayGoOn);
    // A sample misses a rare level of a factor, and then its terms only seem to be dependent.
    for (int more = stride; more > 1 && found.cancelling != null; more--) {
      int[] larger = Arrays.copyOf(chosen, chosen.length + 1);
      larger[chosen.length] = farthestFromZero(found.cancelling);
      GramSchmidt next = new GramSchmidt(data, larger, mayGoOn);
      if (next.units.size() <= found.units.size()) {
        break;
      }
      chosen = larger;
      found = next;
    }
    sample = found;
  }

  private int farthestFromZero(double[] coefficients) {
    double[] values = new double[Tiles.padded(data.columns())];
    Kernels.forModels().price(data, 0, values.length, 0, values, coefficients, values);
    int farthest = 0;
    for (int j = 1; j < data.columns(); j++) {
      farthest = Math.abs(values[j]) > Math.abs(values[farthest]) ? j : farthest;
    }
    return farthest;
  }

  /** Rough coefficients that explain nearly all of the responses, or null if none do. */
  double @Nullable [] bulkOf(double[] responses) {
    return sample.explain(responses, Tolerance.DROWNED_RESIDUAL);
  }

  Regressors regressors() {
    DenseMatrix terms = new DenseMatrix(data);
    if (sample.cancelling == null && sample.leastKept > Tolerance.INDEPENDENT_TERM) {
      return Regressors.asTheyAre(terms);
    }
    GramSchmidt all = new GramSchmidt(data, IntStream.range(0, data.columns()).toArray(), mayGoOn);
    if (!mayGoOn.getAsBoolean()) {
      return Regressors.asTheyAre(terms);
    }
    // Terms that are all zero still leave the program one row.
    Tiles basis = new Tiles(Math.max(1, all.units.size()), data.columns());
    SparseBuilder combinations = new SparseBuilder();
    for (int k = 0; k < all.units.size(); k++) {
      double[] combination = all.combinations.get(k);
      for (int i = 0; i <= k; i++) {
        combinations.add(all.kept[i], combination[i]);
      }
      combinations.endColumn();
    }
    if (all.units.isEmpty()) {
      combinations.endColumn();
    }
    Regressors regressors = new Regressors(new DenseMatrix(basis), combinations.build(data.rows()));
    if (all.leastKept > Tolerance.PLAIN_TERM && !all.units.isEmpty()) {
      Kernels.forModels().pack(all.units.toArray(double[][]::new), basis);
      return regressors;
    }
    double[] observation = new double[data.rows()];
    for (int j = 0; j < data.columns(); j++) {
      if (j % Tiles.WIDTH == 0 && !mayGoOn.getAsBoolean()) {
        return Regressors.asTheyAre(terms);
      }
      data.getColumn(j, observation);
      basis.setColumn(j, regressors.onBasis(observation));
    }
    return regressors;
  }
}
