package org.skeletonlp.bench.report;

import java.util.Map;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.workload.Verdict;

/**
 * One benchmark's result.
 *
 * @param measured the fastest round's time for an operation, in microseconds
 * @param metrics JMH's secondary metrics
 */
record Figure(Key key, double measured, Map<String, Double> metrics) {
  static final String ALLOCATION = "gc.alloc.rate.norm";

  Verdict verdict() {
    return Verdict.among(metrics.keySet());
  }

  boolean isRight() {
    return verdict() == Verdict.RIGHT;
  }

  /** The time of right answers. Any other takes for ever, and so meets no target. */
  double micros() {
    return isRight() ? measured : Double.POSITIVE_INFINITY;
  }

  /** As {@link #micros}, but a peer that was stopped is credited with the time that it had used. */
  double leastMicros() {
    return verdict() == Verdict.TIME_OUT ? measured : micros();
  }

  /** A secondary metric, or NaN. */
  double metric(String name) {
    return metrics.getOrDefault(name, Double.NaN);
  }

  /** The peer's name for people. */
  String peerName() {
    return Text.peer(key.get("peer"));
  }

  /** The time, or what went wrong. */
  String text() {
    if (isRight()) {
      return Text.time(measured);
    }
    return key.isPeer() && verdict() == Verdict.TIME_OUT
        ? "> " + Text.time(measured)
        : verdict().label();
  }
}
