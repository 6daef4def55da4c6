package org.skeletonlp.proofs;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices, which are the same on every JDK. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return least + (int) (random.nextDouble() * (most - least + 1));
  }

  double uniform(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double sign() {
    return chance(0.5) ? 1 : -1;
  }

  double powerOfTen(int least, int most) {
    return StrictMath.pow(10, between(least, most));
  }

  double oneOf(double... values) {
    return values[between(0, values.length - 1)];
  }

  <T> T oneOf(List<T> values) {
    return values.get(between(0, values.size() - 1));
  }
}
