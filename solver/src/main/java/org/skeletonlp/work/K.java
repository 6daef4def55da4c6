package org.skeletonlp.work;

/** Tuning constants. */
public final class K {
  public static double sample = 8,
      a = 1,
      b = 2,
      c = 0,
      blocks = 4,
      growth = 6,
      cap = 1,
      se = 24,
      trial = 30,
      orth = 6,
      scans = 16,
      crash = 1,
      dual = 0,
      minblocks = 16,
      whole = 2;
}
