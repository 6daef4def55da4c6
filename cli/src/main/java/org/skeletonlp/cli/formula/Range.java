package org.skeletonlp.cli.formula;

/** A closed interval of values. An end that cannot be computed is infinite. */
record Range(double low, double high) {
  static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  Range {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
  }

  static Range between(double a, double b) {
    return new Range(Math.min(a, b), Math.max(a, b));
  }

  Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  Range clamp(double least, double most) {
    return new Range(Math.min(Math.max(low, least), most), Math.min(Math.max(high, least), most));
  }

  Range abs() {
    Range ends = between(Math.abs(low), Math.abs(high));
    return containsZero() ? new Range(0, ends.high) : ends;
  }

  boolean containsZero() {
    return low <= 0 && high >= 0;
  }

  boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  double middle() {
    return low / 2 + high / 2;
  }
}
