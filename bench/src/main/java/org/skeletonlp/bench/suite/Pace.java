package org.skeletonlp.bench.suite;

/**
 * How long a case is measured.
 *
 * @param warmUps the rounds that do not count, unless there are no others
 * @param millis the length of a round, which runs at least one invocation
 * @param allowanceMillis the time after which a slow case starts no further round
 */
record Pace(int warmUps, int rounds, int millis, int allowanceMillis) {
  /** A pace whose allowance is half as much again as its rounds need. */
  static Pace of(int warmUps, int rounds, int millis) {
    return new Pace(warmUps, rounds, millis, (warmUps + rounds) * millis * 3 / 2);
  }

  Pace allowing(int allowance) {
    return new Pace(warmUps, rounds, millis, allowance);
  }

  Pace times(double factor) {
    return new Pace(
        warmUps,
        rounds,
        (int) Math.ceil(factor * millis),
        (int) Math.ceil(factor * allowanceMillis));
  }
}
