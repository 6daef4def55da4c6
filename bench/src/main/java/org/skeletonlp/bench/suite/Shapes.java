package org.skeletonlp.bench.suite;

import java.util.List;
import org.skeletonlp.bench.workload.Shape;

/** The shapes that the targets are stated for. */
public final class Shapes {
  public static final Shape TINY = new Shape(4, 128);
  public static final Shape SMALL = new Shape(8, 2048);
  public static final Shape MEDIUM = new Shape(16, 100_000);
  public static final Shape DEEP = new Shape(100, 20_000);
  public static final Shape WIDE = new Shape(32, 1_000_000);

  /** Those that are solved beside the peers. */
  public static final List<Shape> USUAL = List.of(TINY, SMALL, MEDIUM, DEEP);

  /** Inequalities by variables. */
  public static final List<Shape> TALL =
      List.of(
          new Shape(32, 2),
          new Shape(64, 3),
          new Shape(128, 4),
          new Shape(1000, 3),
          new Shape(100_000, 3));

  /** A matrix of 64 MB, which is beyond the cache of most processors. */
  public static final Shape ONEFOLD = new Shape(16, 500_000);

  public static final Shape TENFOLD = new Shape(16, 5_000_000);

  /** Degree 8. The columns are those of whatever grid proves fine enough. */
  public static final Shape ESTIMATION = new Shape(9, 1);

  public static final Shape FIT = new Shape(10, 100_000);
  public static final Shape LARGE_FIT = new Shape(10, 3_000_000);

  private Shapes() {}
}
