package org.skeletonlp.bench.report;

import java.util.stream.DoubleStream;

/** Summaries of many figures. Each is NaN if there are none. */
final class Means {
  private Means() {}

  static double geometric(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  /** The shift keeps the quickest models from deciding the mean. */
  static double shiftedGeometric(DoubleStream values, double shift) {
    return geometric(values.map(value -> value + shift)) - shift;
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[n / 2] + sorted[(n - 1) / 2]) / 2;
  }
}
