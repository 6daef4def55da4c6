package org.skeletonlp.general;

import static org.skeletonlp.general.Lp.INF;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.skeletonlp.model.Status;

/**
 * A random program built around a certificate, so that its answer is known without a solver. All
 * its numbers are small integers, and many ties among them are exact.
 */
record Planted(Lp lp, Status status, double objective) {
  /** What the matrix and the vertex are like. */
  enum Kind {
    PLAIN,
    DEGENERATE,
    RANK_DEFICIENT;

    private static final List<Kind> ALL = List.of(values());

    static Kind of(int seed) {
      return ALL.get(seed % ALL.size());
    }
  }

  /**
   * The size and form of a program.
   *
   * @param density the share of entries that are drawn
   * @param standard whether the program reads {@code min c'x, Ax = b, x >= 0}
   */
  record Shape(int m, int n, double density, boolean standard) {
    static Shape small(SplittableRandom random, boolean standard) {
      int m = random.nextInt(1, 8);
      int n = standard ? m + random.nextInt(-1, 14) : random.nextInt(1, 12);
      return new Shape(m, Math.max(1, n), random.nextBoolean() ? 1 : 0.4, standard);
    }

    /** Enough rows for the sparse factors, and short enough lines for presolve. */
    static Shape sparse(SplittableRandom random) {
      int m = random.nextInt(70, 150);
      int n = random.nextInt(60, 220);
      return new Shape(m, n, random.nextDouble(2.5, 5) / Math.max(m, n), random.nextInt(4) == 0);
    }

    static Shape wide(SplittableRandom random, boolean standard) {
      return new Shape(random.nextInt(2, 10), random.nextInt(200, 900), 1, standard);
    }

    static Shape tall(SplittableRandom random) {
      return new Shape(random.nextInt(200, 900), random.nextInt(1, 8), 1, false);
    }
  }

  /** Any kind and any status, with optimal the most frequent. */
  static Planted any(SplittableRandom random, Shape shape) {
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    return switch (random.nextInt(5)) {
      case 0 -> infeasible(random, shape, kind);
      case 1 -> unbounded(random, shape, kind);
      default -> optimal(random, shape, kind);
    };
  }

  static Planted optimal(SplittableRandom random, Shape shape, Kind kind) {
    Draw draw = new Draw(random, shape, kind);
    Lp lp = draw.lp;
    draw.placeBounds();
    double objective = 0;
    for (int j = 0; j < lp.n; j++) {
      lp.c[j] = draw.reduced[j] + draw.price(j);
      objective += lp.c[j] * draw.x[j];
    }
    return draw.finish(Status.OPTIMAL, objective);
  }

  /** The last row makes the planted duals a Farkas vector, and misses by a whole number. */
  static Planted infeasible(SplittableRandom random, Shape shape, Kind kind) {
    Draw draw = new Draw(random, shape, kind);
    Lp lp = draw.lp;
    int last = lp.m - 1;
    draw.y[last] = 0;
    Arrays.setAll(lp.a[last], j -> -draw.reduced[j] - draw.price(j) + 0.0);
    draw.y[last] = 1;
    draw.placeBounds();
    double miss = random.nextInt(1, 4);
    lp.rowLower[last] += miss;
    lp.rowUpper[last] += miss;
    Arrays.setAll(lp.c, j -> random.nextInt(-5, 6));
    return draw.finish(Status.INFEASIBLE, Double.NaN);
  }

  /** The last column completes a ray, and every bound in that ray's way is lifted. */
  static Planted unbounded(SplittableRandom random, Shape shape, Kind kind) {
    Draw draw = new Draw(random, shape, kind);
    Lp lp = draw.lp;
    int last = lp.n - 1;
    double[] ray = new double[lp.n];
    Arrays.setAll(lp.c, j -> random.nextInt(-5, 6));
    lp.c[last] = -random.nextInt(1, 4);
    for (int j = 0; j < last; j++) {
      ray[j] = random.nextInt(lp.n) < 4 ? random.nextInt(shape.standard ? 0 : -2, 3) : 0;
      lp.c[last] -= lp.c[j] * ray[j];
    }
    for (int i = 0; i < lp.m; i++) {
      double rate = !shape.standard && random.nextDouble() < shape.density / 2 ? 1 : 0;
      lp.a[i][last] = rate - lp.activity(i, ray);
    }
    ray[last] = 1;
    draw.placeBounds();
    for (int j = 0; j < lp.n; j++) {
      lp.upper[j] = ray[j] > 0 ? INF : lp.upper[j];
      lp.lower[j] = ray[j] < 0 ? -INF : lp.lower[j];
    }
    for (int i = 0; i < lp.m; i++) {
      lp.rowUpper[i] = lp.activity(i, ray) > 0 ? INF : lp.rowUpper[i];
    }
    return draw.finish(Status.UNBOUNDED, -INF);
  }

  /** A matrix, a point, and duals that are complementary to the bounds placed around it. */
  private static final class Draw {
    final Lp lp;
    final double[] x;
    final double[] y;
    final double[] reduced;
    private final SplittableRandom random;
    private final boolean standard;
    private final double ties;

    Draw(SplittableRandom random, Shape shape, Kind kind) {
      this.random = random;
      standard = shape.standard;
      ties = kind == Kind.DEGENERATE ? 0.6 : 0.05;
      lp = new Lp(shape.m, shape.n);
      int reach = kind == Kind.DEGENERATE ? 2 : 9;
      for (int i = 0; i < lp.m; i++) {
        if (kind == Kind.RANK_DEFICIENT && i > 0 && random.nextInt(3) == 0) {
          double[] first = lp.a[random.nextInt(i)];
          double[] second = lp.a[random.nextInt(i)];
          int factor = random.nextInt(-1, 2);
          Arrays.setAll(lp.a[i], j -> first[j] + factor * second[j]);
        } else {
          Arrays.setAll(lp.a[i], j -> random.nextDouble() < shape.density ? signed(reach) : 0);
        }
      }
      double activeRows = Math.min(0.6, 0.7 * lp.n / lp.m);
      double basicColumns = Math.min(0.6, (standard ? 1.0 : 0.6) * lp.m / lp.n);
      y = new double[lp.m];
      Arrays.setAll(y, i -> standard || random.nextDouble() < activeRows ? signed(4) : 0);
      x = new double[lp.n];
      reduced = new double[lp.n];
      for (int j = 0; j < lp.n; j++) {
        boolean basic = random.nextDouble() < basicColumns;
        reduced[j] = basic ? 0 : standard ? distance() : distance() * signed(1);
        x[j] = standard ? (basic ? distance() : 0) : random.nextBoolean() ? 0 : signed(6);
      }
    }

    double price(int column) {
      double sum = 0;
      for (int i = 0; i < lp.m; i++) {
        sum += y[i] * lp.a[i][column];
      }
      return sum;
    }

    void placeBounds() {
      for (int i = 0; i < lp.m; i++) {
        double activity = lp.activity(i, x);
        boolean equation = standard || (y[i] != 0 && random.nextBoolean());
        lp.rowLower[i] = activity - (equation || y[i] > 0 ? 0 : room());
        lp.rowUpper[i] = activity + (equation || y[i] < 0 ? 0 : room());
      }
      for (int j = 0; j < lp.n && !standard; j++) {
        lp.lower[j] = x[j] - (reduced[j] > 0 ? 0 : room());
        lp.upper[j] = x[j] + (reduced[j] < 0 ? 0 : room());
      }
    }

    Planted finish(Status status, double minimum) {
      if (standard) {
        return new Planted(lp, status, minimum);
      }
      lp.constant = random.nextInt(-3, 4);
      lp.maximize = random.nextBoolean();
      int sign = lp.maximize ? -1 : 1;
      Arrays.setAll(lp.c, j -> sign * lp.c[j]);
      return new Planted(lp, status, sign * minimum + lp.constant);
    }

    private int signed(int reach) {
      return random.nextInt(1, reach + 1) * (random.nextBoolean() ? 1 : -1);
    }

    private int distance() {
      return random.nextDouble() < ties ? 0 : random.nextInt(1, 8);
    }

    private double room() {
      return random.nextBoolean() ? INF : distance();
    }
  }
}
