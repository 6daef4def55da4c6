package org.skeletonlp.bench.suite;

/**
 * One measurement.
 *
 * @param sweep the solves in an invocation
 * @param allocation whether JMH's gc profiler runs
 */
record Case(Key key, Pace pace, int sweep, boolean allocation) {
  Case(Key key, Pace pace) {
    this(key, pace, 1, false);
  }

  Case sweeping(int solves) {
    return new Case(key, pace, solves, allocation);
  }

  Case on(int instances) {
    return new Case(key.with("instances", instances), pace, sweep, allocation);
  }

  Case withAllocation() {
    return new Case(key, pace, sweep, true);
  }

  Case slowedBy(double factor) {
    return new Case(key, pace.times(factor), sweep, allocation);
  }
}
