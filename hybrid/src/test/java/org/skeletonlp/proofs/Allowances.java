package org.skeletonlp.proofs;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.skeletonlp.proofs.Model.Bounded;
import org.skeletonlp.proofs.Model.Column;

/**
 * Decides, in exact arithmetic, whether a certificate holds for data near a model's own. Each sum
 * may move by a share of the sizes of its terms, which is what moving each entry by that share can
 * do to it. Rows and columns may ask for different moves of the same entry.
 */
final class Allowances {
  /** By this share of itself, each number of the data may differ. */
  static final double ROUNDED_DATA = 1e-14;

  /** By this share of a row's terms, an infeasible model may count as feasible. */
  static final double NEARLY_FEASIBLE = 1e-12;

  /** The values that a sum can take. */
  private record Span(BigDecimal least, BigDecimal most) {
    BigDecimal nearestZero() {
      return least.signum() > 0 ? least : most.min(ZERO);
    }
  }

  private final Model model;
  private final BigDecimal share;

  Allowances(Model model, double share) {
    this.model = model;
    this.share = BigDecimal.valueOf(share);
  }

  boolean isFeasible(double[] x) {
    return meetsBounds(x, 1);
  }

  boolean isImprovingRay(double[] ray) {
    return meetsBounds(ray, 0) && sum(0, ray, j -> model.columns.get(j).cost).least.signum() < 0;
  }

  /** Whether the duals leave a feasible point at most this far above the optimum. */
  boolean closesGap(double[] x, double[] y, double gap) {
    if (!isFinite(y) || !Double.isFinite(gap)) {
      return false;
    }
    BigDecimal total = ZERO;
    for (int j = 0; j < x.length; j++) {
      Column column = model.columns.get(j);
      BigDecimal reduced = sum(column.cost, y, i -> -column.get(i)).nearestZero();
      if (reduced.signum() != 0) {
        double bound = reduced.signum() > 0 ? column.lower : column.upper;
        if (Double.isInfinite(bound)) {
          return false;
        }
        total = total.add(reduced.multiply(exact(x[j]).subtract(exact(bound))).abs());
      }
    }
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) {
        double bound = y[i] > 0 ? model.rows.get(i).lower : model.rows.get(i).upper;
        if (Double.isInfinite(bound)) {
          return false;
        }
        total = total.add(exact(y[i]).multiply(activityLess(bound, i, x).nearestZero()).abs());
      }
    }
    return total.compareTo(exact(gap)) <= 0;
  }

  /** Whether the least y'r over the rows' bounds exceeds the greatest y'Ax over the columns'. */
  boolean provesInfeasible(double[] y) {
    if (Stream.concat(model.rows.stream(), model.columns.stream())
        .anyMatch(each -> each.lower > each.upper)) {
      return true;
    }
    IntToDoubleFunction side =
        i -> y[i] == 0 ? 0 : y[i] > 0 ? model.rows.get(i).lower : model.rows.get(i).upper;
    double[] sides = new double[y.length];
    Arrays.setAll(sides, side);
    if (!isFinite(y) || !isFinite(sides)) {
      return false;
    }
    BigDecimal margin = sum(0, y, side).most;
    for (Column column : model.columns) {
      Span rate = sum(0, y, column::get);
      // The greatest rate * x is convex in the rate, with its only corner at zero.
      BigDecimal least = null;
      for (BigDecimal each : new BigDecimal[] {rate.least, rate.nearestZero(), rate.most}) {
        double bound = each.signum() == 0 ? 0 : each.signum() > 0 ? column.upper : column.lower;
        if (Double.isFinite(bound)) {
          BigDecimal greatest = each.multiply(exact(bound));
          least = least == null ? greatest : least.min(greatest);
        }
      }
      if (least == null) {
        return false;
      }
      margin = margin.subtract(least);
    }
    return margin.signum() > 0;
  }

  /** Finite bounds are multiplied by {@code scale}, so that 0 gives the test for a ray. */
  private boolean meetsBounds(double[] x, double scale) {
    if (!isFinite(x)) {
      return false;
    }
    for (int j = 0; j < x.length; j++) {
      Column column = model.columns.get(j);
      if ((Double.isFinite(column.lower) && x[j] < scale * column.lower)
          || (Double.isFinite(column.upper) && x[j] > scale * column.upper)) {
        return false;
      }
    }
    for (int i = 0; i < model.rows.size(); i++) {
      Bounded row = model.rows.get(i);
      if ((Double.isFinite(row.lower) && activityLess(scale * row.lower, i, x).most.signum() < 0)
          || (Double.isFinite(row.upper)
              && activityLess(scale * row.upper, i, x).least.signum() > 0)) {
        return false;
      }
    }
    return true;
  }

  private Span activityLess(double bound, int row, double[] x) {
    return sum(-bound, x, j -> model.columns.get(j).get(row));
  }

  private Span sum(double first, double[] weights, IntToDoubleFunction data) {
    BigDecimal sum = exact(first);
    BigDecimal sizes = sum.abs();
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != 0 && data.applyAsDouble(k) != 0) {
        BigDecimal term = exact(weights[k]).multiply(exact(data.applyAsDouble(k)));
        sum = sum.add(term);
        sizes = sizes.add(term.abs());
      }
    }
    BigDecimal room = sizes.multiply(share);
    return new Span(sum.subtract(room), sum.add(room));
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }

  private static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
