package org.skeletonlp.hybrid;

import java.util.Arrays;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * Checks certificates through the public API alone, in twice double precision, with no code from
 * the solver. Its tolerances are absolute below one and relative above, so a program in odd units
 * should be checked in its natural ones, through a {@link Claim}.
 */
public final class CertificateChecker {
  private static final double TOLERANCE = 1e-7;

  /** Rays and Farkas vectors have no size, so a miss in one counts against its own terms. */
  private static final double DIRECTION_TOLERANCE = 1e-9;

  private static final double ROUNDING = 1e-13;

  private final LinearProgram lp;
  private final double sign;

  private CertificateChecker(LinearProgram lp) {
    this.lp = lp;
    sign = lp.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  /** What a solution says. The proof is its duals, its Farkas vector or its ray. */
  @SuppressWarnings("ArrayRecordComponent") // Claims are never compared.
  public record Claim(Status status, double objective, double[] point, double[] proof) {
    public static Claim of(Solution solution) {
      double[] proof =
          switch (solution.status()) {
            case INFEASIBLE -> solution.farkas();
            case UNBOUNDED -> solution.ray();
            default -> solution.dual();
          };
      return new Claim(solution.status(), solution.objective(), solution.primal(), proof);
    }
  }

  /**
   * Throws an AssertionError unless the solution is optimal, infeasible or unbounded, as proved.
   */
  public static void check(LinearProgram lp, Solution solution) {
    check(lp, Claim.of(solution));
  }

  public static void check(LinearProgram lp, Claim claim) {
    CertificateChecker checker = new CertificateChecker(lp);
    switch (claim.status()) {
      case OPTIMAL -> checker.optimal(claim.point(), claim.proof(), claim.objective());
      case INFEASIBLE -> checker.infeasible(normalized(claim.proof()));
      case UNBOUNDED -> checker.unbounded(claim.point(), normalized(claim.proof()));
      default -> throw new AssertionError("the status " + claim.status() + " proves nothing");
    }
  }

  private void optimal(double[] x, double[] y, double objective) {
    Sum[] activities = feasible(x);
    Sum value = cost(x).add(1, lp.objectiveConstant());
    double allowed = TOLERANCE * (1 + Math.abs(value.get())) + ROUNDING * value.size;
    require(Math.abs(value.get() - objective) <= allowed, "objective", 0, value.get() - objective);
    double gap = 0;
    for (int i = 0; i < lp.rows(); i++) {
      double side = sign * y[i] > 0 ? lp.rowLowerBound(i) : lp.rowUpperBound(i);
      if (Double.isFinite(side)) {
        gap += Math.abs(y[i] * (activities[i].get() - side));
        allowed += ROUNDING * Math.abs(y[i]) * activities[i].size;
      } else {
        require(Math.abs(y[i]) <= TOLERANCE, "sign of the dual of row", i, y[i]);
      }
    }
    for (int j = 0; j < lp.columns(); j++) {
      Sum saving = price(j, y).add(-1, lp.cost(j));
      double reduced = -saving.get();
      double side = sign * reduced > 0 ? lp.lowerBound(j) : lp.upperBound(j);
      if (Double.isFinite(side)) {
        gap += Math.abs(reduced * (x[j] - side));
        allowed += ROUNDING * saving.size * Math.abs(x[j] - side);
      } else {
        require(Math.abs(reduced) <= TOLERANCE * (1 + saving.size), "reduced cost", j, reduced);
      }
    }
    require(gap <= allowed, "duality gap", 0, gap);
  }

  private void infeasible(double[] y) {
    Sum margin = new Sum();
    for (int i = 0; i < lp.rows(); i++) {
      if (lp.rowLowerBound(i) > lp.rowUpperBound(i)) {
        return;
      }
      double side = y[i] > 0 ? lp.rowLowerBound(i) : lp.rowUpperBound(i);
      if (Double.isFinite(side)) {
        margin.add(y[i], side);
      } else {
        y[i] = 0;
      }
    }
    for (int j = 0; j < lp.columns(); j++) {
      if (lp.lowerBound(j) > lp.upperBound(j)) {
        return;
      }
    }
    for (int j = 0; j < lp.columns(); j++) {
      Sum price = price(j, y);
      double side = price.get() > 0 ? lp.upperBound(j) : lp.lowerBound(j);
      if (Double.isFinite(side)) {
        margin.add(-price.get(), side);
      } else {
        require(price.vanishes(), "Farkas product of column", j, price.get());
      }
    }
    require(margin.get() > ROUNDING * margin.size, "Farkas margin", 0, margin.get());
  }

  private void unbounded(double[] x, double[] ray) {
    feasible(x);
    for (int j = 0; j < lp.columns(); j++) {
      if (Double.isFinite(ray[j] > 0 ? lp.upperBound(j) : lp.lowerBound(j))) {
        require(Math.abs(ray[j]) <= DIRECTION_TOLERANCE, "ray of variable", j, ray[j]);
        ray[j] = 0;
      }
    }
    Sum[] rates = activities(ray);
    for (int i = 0; i < lp.rows(); i++) {
      double side = rates[i].get() > 0 ? lp.rowUpperBound(i) : lp.rowLowerBound(i);
      require(Double.isInfinite(side) || rates[i].vanishes(), "ray of row", i, rates[i].get());
    }
    Sum slope = cost(ray);
    require(sign * slope.get() < -ROUNDING * slope.size, "slope of the ray", 0, slope.get());
  }

  private Sum[] feasible(double[] x) {
    for (int j = 0; j < lp.columns(); j++) {
      double excess = Math.max(lp.lowerBound(j) - x[j], x[j] - lp.upperBound(j));
      require(excess <= TOLERANCE * (1 + Math.abs(x[j])), "bound of variable", j, excess);
    }
    Sum[] activities = activities(x);
    for (int i = 0; i < lp.rows(); i++) {
      double activity = activities[i].get();
      double excess = Math.max(lp.rowLowerBound(i) - activity, activity - lp.rowUpperBound(i));
      require(excess <= TOLERANCE * (1 + activities[i].size), "bound of row", i, excess);
    }
    return activities;
  }

  private Sum[] activities(double[] x) {
    Sum[] sums = new Sum[lp.rows()];
    Arrays.setAll(sums, i -> new Sum());
    for (int j = 0; j < lp.columns(); j++) {
      double value = x[j];
      if (value != 0) {
        lp.forEachInColumn(j, (i, a) -> sums[i].add(a, value));
      }
    }
    return sums;
  }

  private Sum price(int column, double[] y) {
    Sum sum = new Sum();
    lp.forEachInColumn(column, (i, a) -> sum.add(a, y[i]));
    return sum;
  }

  private Sum cost(double[] x) {
    Sum sum = new Sum();
    for (int j = 0; j < lp.columns(); j++) {
      sum.add(lp.cost(j), x[j]);
    }
    return sum;
  }

  private static double[] normalized(double[] v) {
    double largest = Arrays.stream(v).map(Math::abs).max().orElse(0);
    require(Double.isFinite(largest), "size of the proof", 0, largest);
    return Arrays.stream(v).map(e -> Math.scalb(e, -Math.getExponent(largest))).toArray();
  }

  private static void require(boolean holds, String what, int index, double found) {
    if (!holds) {
      throw new AssertionError("bad certificate: " + what + " [" + index + "]: " + found);
    }
  }

  /** A sum of products that carries its own rounding errors (Ogita, Rump and Oishi's Dot2). */
  private static final class Sum {
    private double high;
    private double low;
    private double size;

    Sum add(double a, double b) {
      double product = a * b;
      double total = high + product;
      double absorbed = total - high;
      low += Math.fma(a, b, -product) + ((high - (total - absorbed)) + (product - absorbed));
      high = total;
      size += Math.abs(product);
      return this;
    }

    double get() {
      return high + low;
    }

    boolean vanishes() {
      return Math.abs(get()) <= DIRECTION_TOLERANCE * size + ROUNDING;
    }
  }
}
