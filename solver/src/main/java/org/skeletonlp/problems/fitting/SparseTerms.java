package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Chooses the regressors for terms that are mostly zero, as a factor's are, without filling them
 * in. The few full terms are treated as {@link DenseTerms} among themselves. Then any term that is
 * a combination of the others is left out.
 */
final class SparseTerms {

  private final SparseMatrix data;
  private final BooleanSupplier mayGoOn;
  private final int[] full;
  private final int[] thin;

  /** For each term, its place among the thin ones, or the complement of that among the full. */
  private final int[] place;

  private final DenseTerms fullTerms;

  SparseTerms(SparseMatrix data, BooleanSupplier mayGoOn) {
    this.data = data;
    this.mayGoOn = mayGoOn;
    int[] counts = Gram.counts(data);
    full = IntStream.range(0, counts.length).filter(i -> counts[i] > data.columns() / 2).toArray();
    thin = IntStream.range(0, counts.length).filter(i -> counts[i] <= data.columns() / 2).toArray();
    place = new int[counts.length];
    IntStream.range(0, thin.length).forEach(k -> place[thin[k]] = k);
    IntStream.range(0, full.length).forEach(k -> place[full[k]] = ~k);
    Tiles tiles = new Tiles(full.length, data.columns());
    for (int j = 0; j < data.columns(); j++) {
      for (int at = data.start[j]; at < data.start[j + 1]; at++) {
        if (place[data.index[at]] < 0) {
          tiles.set(~place[data.index[at]], j, data.value[at]);
        }
      }
    }
    fullTerms = new DenseTerms(tiles, mayGoOn);
  }

  /** As {@link DenseTerms#bulkOf}, from the full terms alone. */
  double @Nullable [] bulkOf(double[] responses) {
    double[] onFull = fullTerms.bulkOf(responses);
    return onFull == null
        ? null
        : Arrays.stream(place).mapToDouble(k -> k < 0 ? onFull[~k] : 0).toArray();
  }

  Regressors regressors() {
    Regressors onFull = fullTerms.regressors();
    SparseMatrix rows = onFull.isUnchanged() ? data : joined(onFull);
    BitSet redundant = redundantRows(rows);
    if (onFull.isUnchanged() && redundant.isEmpty()) {
      return Regressors.asTheyAre(data);
    }
    SparseBuilder combinations = new SparseBuilder();
    SparseBuilder kept = new SparseBuilder();
    SparseMatrix byRow = rows.transpose();
    int first = onFull.basis.rows();
    for (int i = redundant.nextClearBit(0); i < rows.rows(); i = redundant.nextClearBit(i + 1)) {
      if (onFull.isUnchanged()) {
        combinations.add(i, 1);
      } else if (i < first) {
        onFull.writeCombination(i, full, combinations);
      } else {
        combinations.add(thin[i - first], 1);
      }
      combinations.endColumn();
      kept.add(byRow, i, 1);
      kept.endColumn();
    }
    return new Regressors(kept.build(data.columns()).transpose(), combinations.build(data.rows()));
  }

  /** The basis of the full terms, and below it the thin terms. */
  private SparseMatrix joined(Regressors onFull) {
    int first = onFull.basis.rows();
    SparseBuilder joined = new SparseBuilder().reserve(data.entries());
    for (int j = 0; j < data.columns(); j++) {
      joined.add(onFull.basis, j, 1);
      for (int at = data.start[j]; at < data.start[j + 1]; at++) {
        if (place[data.index[at]] >= 0) {
          joined.add(first + place[data.index[at]], data.value[at]);
        }
      }
      joined.endColumn();
    }
    return joined.build(first + thin.length);
  }

  /** The Gram matrix squares the condition, so it only names suspects, and the data decides. */
  private BitSet redundantRows(SparseMatrix rows) {
    Gram gram = new Gram(rows, j -> 1, mayGoOn);
    BitSet redundant = gram.factor(mayGoOn);
    for (int i = redundant.nextSetBit(0); i >= 0; i = redundant.nextSetBit(i + 1)) {
      redundant.set(i, mayGoOn.getAsBoolean() && cancels(rows, gram.cancelling(i)));
    }
    return redundant;
  }

  private static boolean cancels(SparseMatrix rows, double[] combination) {
    double[] sizes = Arrays.stream(combination).map(Math::abs).toArray();
    double left = 0;
    double parts = 0;
    for (int j = 0; j < rows.columns(); j++) {
      left = Math.max(left, Math.abs(rows.dot(j, combination)));
      parts = Math.max(parts, rows.absoluteDot(j, sizes));
    }
    return left <= Tolerance.CANCELLED_TERM * parts;
  }
}
