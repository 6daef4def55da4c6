package org.skeletonlp.problems;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.search.Samples;

/** Where a norm problem may act: a domain, whose places are times, or a table's entries. */
final class Sites implements Experiments.Labels {
  private final Samples samples;
  private final double @Nullable [] tableTimes;

  Sites(Samples samples, double @Nullable [] tableTimes) {
    this.samples = samples;
    this.tableTimes = tableTimes;
  }

  /** The same sites, with other values. */
  Sites with(Samples other) {
    return new Sites(other, tableTimes);
  }

  Samples samples() {
    return samples;
  }

  @Override
  public double time(double place) {
    return tableTimes == null ? place : tableTimes[(int) place];
  }

  @Override
  public int index(double place) {
    return tableTimes == null ? -1 : (int) place;
  }

  /** The first place with this time, or NaN if a table has none. */
  double place(double time) {
    if (tableTimes == null) {
      return time;
    }
    for (int k = 0; k < tableTimes.length; k++) {
      if (tableTimes[k] == time) {
        return k;
      }
    }
    return Double.NaN;
  }
}
