package org.skeletonlp.columns.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.numerics.Tolerance;

/**
 * Merges near-duplicate columns. A vertex reaches a point of a curved set only as a mix of columns
 * on either side of it. Their weighted mean keeps the sum exact, and its parameter names that point
 * with an error of the second order.
 */
public final class Merger {

  private static final Comparator<WeightedColumn> ORDER =
      Comparator.comparingInt(WeightedColumn::source)
          .thenComparing(WeightedColumn::parameter, Arrays::compare);

  private final List<ColumnSource> sources;
  private final double[] rowSizes;

  public Merger(List<ColumnSource> sources, double[] rowSizes) {
    this.sources = sources;
    this.rowSizes = rowSizes;
  }

  /** Returns the merged columns, by source and then by parameter. */
  public List<WeightedColumn> merge(List<WeightedColumn> columns) {
    List<WeightedColumn> heaviestFirst = new ArrayList<>(columns);
    heaviestFirst.sort(Comparator.comparingDouble(WeightedColumn::weight).reversed());
    double total = columns.stream().mapToDouble(WeightedColumn::weight).sum();
    List<WeightedColumn> merged = new ArrayList<>();
    for (WeightedColumn column : heaviestFirst) {
      int match = 0;
      while (match < merged.size() && !areDuplicates(merged.get(match), column, total)) {
        match++;
      }
      if (match < merged.size()) {
        merged.set(match, mean(merged.get(match), column));
      } else {
        merged.add(column);
      }
    }
    merged.sort(ORDER);
    return List.copyOf(merged);
  }

  /**
   * Leaves out the columns that only make up for rounding, or for the curvature between merged
   * ones: those that add next to nothing to the cost and to every row of the target.
   */
  public List<WeightedColumn> withoutDust(List<WeightedColumn> columns, double[] target) {
    double total = columns.stream().mapToDouble(WeightedColumn::weight).sum();
    double cost = columns.stream().mapToDouble(c -> Math.abs(c.weight() * c.cost())).sum();
    double[] terms = new double[target.length];
    for (WeightedColumn column : columns) {
      double[] entries = column.column();
      Arrays.setAll(terms, i -> terms[i] + Math.abs(column.weight() * entries[i]));
    }
    // A row that should sum to zero may hold nothing but dust.
    Arrays.setAll(terms, i -> target[i] == 0 ? total * rowSizes[i] : terms[i]);
    List<WeightedColumn> kept = new ArrayList<>();
    for (WeightedColumn column : columns) {
      double weight = column.weight();
      boolean dust =
          weight <= Tolerance.MERGE_DUST * total
              && Math.abs(weight * column.cost()) <= Tolerance.MERGE_DUST * cost;
      for (int i = 0; dust && i < terms.length; i++) {
        dust = Math.abs(weight * column.column()[i]) <= Tolerance.MERGE_DUST * terms[i];
      }
      if (!dust) {
        kept.add(column);
      }
    }
    return List.copyOf(kept);
  }

  private boolean areDuplicates(WeightedColumn one, WeightedColumn other, double total) {
    double[] p = one.parameter();
    double[] q = other.parameter();
    if (one.source() != other.source() || p.length != q.length) {
      return false;
    }
    boolean near =
        sources.get(one.source()) instanceof BuiltInSource source
            ? source.areNeighbours(p, q)
            : seemNeighbours(p, q);
    if (!near) {
      return false;
    }
    double[] a = one.column();
    double[] b = other.column();
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance = a[i] == b[i] ? distance : Math.max(distance, Math.abs(a[i] - b[i]) / rowSizes[i]);
    }
    double reduced = one.weight() / (one.weight() + other.weight()) * other.weight();
    return distance <= Tolerance.MERGE_DISTANCE
        && reduced * distance * distance <= Tolerance.MERGE_ERROR * total;
  }

  /** A caller's parameters may be indices, which have nothing between them. */
  private static boolean seemNeighbours(double[] p, double[] q) {
    for (int k = 0; k < p.length; k++) {
      boolean indices = p[k] == Math.rint(p[k]) && q[k] == Math.rint(q[k]);
      if (Math.abs(p[k] - q[k])
          > (indices ? 0 : Tolerance.MERGE_DISTANCE * Math.max(1, Math.abs(p[k])))) {
        return false;
      }
    }
    return true;
  }

  private static WeightedColumn mean(WeightedColumn one, WeightedColumn other) {
    double weight = one.weight() + other.weight();
    double share = other.weight() / weight;
    return new WeightedColumn(
        one.source(),
        weight,
        one.cost() + share * (other.cost() - one.cost()),
        between(one.column(), other.column(), share),
        between(one.parameter(), other.parameter(), share));
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] mean = new double[from.length];
    Arrays.setAll(mean, k -> from[k] + share * (to[k] - from[k]));
    return mean;
  }
}
