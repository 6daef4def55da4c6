package org.skeletonlp.design.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * The mean of {@code H H'} over a region, as targets whose total variance is the mean variance of
 * prediction. Intervals count by their length, and single values only where there is no interval.
 * It is summed as a QR factor, since the matrix itself would lose twice the digits.
 */
public final class Average {
  /** Gives the size of the error at a place, for one of its responses. */
  @FunctionalInterface
  public interface Errors {
    double at(double[] place, int response);
  }

  /** The nodes of a quadrature, with weights that sum to 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rule(double[] places, double[] weights) {}

  private static final int ROWS_AT_ONCE = 256;
  private static final int NODES_IN_A_BOX = 100_000;
  private static final int MOST_NODES_ALONG = 316;
  private static final int LEAST_GAUSS_NODES = 3;
  private static final int MOST_GAUSS_NODES = 96;
  private static final int ACCURATE_NODES = 12;
  private static final int TRIAL_LINES = 8;
  private static final int NODES_IN_A_CELL = 4;
  private static final int MOST_HALVINGS = 16;

  private final Region region;
  private final Errors errors;
  private final int height;
  private final double[] scales;
  private final List<double[]> waiting = new ArrayList<>();
  private double[][] triangle;
  private double total;
  private int halvingsLeft = 1 << 14;

  private Average(Region region, Errors errors) {
    this.region = region;
    this.errors = errors;
    height = region.nodes().height();
    triangle = new double[height][height];
    scales = new double[height];
    Arrays.setAll(scales, i -> region.nodes().size(i) > 0 ? region.nodes().size(i) : 1);
  }

  public static double[][] targets(Region region, Errors errors) {
    Average average = new Average(region, errors);
    if (region instanceof Line) {
      average.addLine(region.nodes());
    } else {
      average.addBox();
    }
    average.flush();
    // Where terms repeat, a row is only rounding, and must not count as a target of its own.
    double least = Math.pow(DesignTolerance.QUADRATURE, 2) * Dense.sumOfSquares(average.triangle);
    double[][] targets =
        Arrays.stream(average.triangle)
            .filter(row -> Dense.dot(row, row) > least)
            .toArray(double[][]::new);
    for (double[] row : targets) {
      Arrays.setAll(row, i -> row[i] * average.scales[i] / Math.sqrt(average.total));
    }
    return targets;
  }

  private void addLine(Samples line) {
    Rule gauss = gauss(NODES_IN_A_CELL);
    double length = line.place(line.count() - 1) - line.place(0);
    for (int node = 0; node < line.count(); node++) {
      if (!line.hasCells()) {
        add(region.node(node), 1);
      } else if (line.isLinked(node)) {
        addCell(gauss, line.place(node), line.place(node + 1), length, 0);
      }
    }
  }

  /** Halves a cell while its halves disagree with it, as they do around a kink. */
  private void addCell(Rule gauss, double from, double to, double length, int depth) {
    double middle = from + (to - from) / 2;
    double[] miss = squares(gauss, from, to);
    Dense.add(miss, -1, squares(gauss, from, middle));
    Dense.add(miss, -1, squares(gauss, middle, to));
    if (depth < MOST_HALVINGS
        && Arrays.stream(miss)
            .anyMatch(each -> Math.abs(each) > DesignTolerance.QUADRATURE * length)
        && halvingsLeft-- > 0) {
      addCell(gauss, from, middle, length, depth + 1);
      addCell(gauss, middle, to, length, depth + 1);
      return;
    }
    for (int k = 0; k < gauss.places.length; k++) {
      double[] place = {from + gauss.places[k] * (to - from)};
      add(region.at(place), gauss.weights[k] * (to - from) / length);
    }
  }

  private double[] squares(Rule gauss, double from, double to) {
    DoubleFunction<double[]> row = t -> row(region.at(new double[] {t}), 0, 1);
    double[] sums = new double[height];
    for (int k = 0; k < gauss.places.length; k++) {
      double[] terms = row.apply(from + gauss.places[k] * (to - from));
      Dense.addProducts(sums, terms, Dense.times(gauss.weights[k] * (to - from), terms));
    }
    return sums;
  }

  private void addBox() {
    int nodes = MOST_NODES_ALONG;
    while (nodes > LEAST_GAUSS_NODES && count(nodes) > NODES_IN_A_BOX) {
      nodes--;
    }
    Rule[] rules = new Rule[region.axes()];
    long count = 1;
    for (int axis = 0; axis < rules.length; axis++) {
      rules[axis] = bestAlong(axis, nodes);
      count *= rules[axis].places.length;
    }
    for (long index = 0; index < count; index++) {
      double[] place = new double[rules.length];
      double weight = 1;
      long rest = index;
      for (int axis = 0; axis < rules.length; rest /= rules[axis++].places.length) {
        int k = (int) (rest % rules[axis].places.length);
        place[axis] = rules[axis].places[k];
        weight *= rules[axis].weights[k];
      }
      add(region.at(place), weight);
    }
  }

  private double count(int order) {
    Rule blank = new Rule(new double[order], new double[order]);
    double count = 1;
    for (int axis = 0; axis < region.axes(); axis++) {
      count *= along(region.axis(axis), 1, blank).places.length;
    }
    return count;
  }

  /**
   * Spends some nodes on one panel, which suits a polynomial, or on several, which suit a sharp
   * bend: whichever sums the terms' squares best on a few lines.
   */
  private Rule bestAlong(int axis, int nodes) {
    Samples line = region.axis(axis);
    Rule best = along(line, 1, gauss(Math.min(nodes, MOST_GAUSS_NODES)));
    if (!line.hasCells()) {
      return best;
    }
    double[][] accurate = squaresOnLines(axis, along(line, line.count(), gauss(ACCURATE_NODES)));
    double least = miss(squaresOnLines(axis, best), accurate);
    for (int panels = 2;
        nodes / panels >= LEAST_GAUSS_NODES && least > DesignTolerance.QUADRATURE;
        panels += 1 + panels / 4) {
      Rule rule = along(line, panels, gauss(Math.min(nodes / panels, MOST_GAUSS_NODES)));
      double miss = miss(squaresOnLines(axis, rule), accurate);
      if (miss < least) {
        best = rule;
        least = miss;
      }
    }
    return best;
  }

  private double[][] squaresOnLines(int axis, Rule rule) {
    int[] through = Leaders.spread(region.nodes().count(), TRIAL_LINES);
    double[][] sums = new double[through.length][height];
    for (int line = 0; line < through.length; line++) {
      for (int k = 0; k < rule.places.length; k++) {
        double[] place = region.place(through[line]).clone();
        place[axis] = rule.places[k];
        double[] terms = row(region.at(place), 0, Math.sqrt(rule.weights[k]));
        Dense.addProducts(sums[line], terms, terms);
      }
    }
    return sums;
  }

  /** The largest share by which a term's sums are wrong. */
  private double miss(double[][] sums, double[][] accurate) {
    double largest = 0;
    for (int i = 0; i < height; i++) {
      double wrong = 0;
      double all = 0;
      for (int line = 0; line < sums.length; line++) {
        wrong += Math.abs(sums[line][i] - accurate[line][i]);
        all += accurate[line][i];
      }
      largest = all > 0 ? Math.max(largest, wrong / all) : largest;
    }
    return largest;
  }

  /** An interval's panels have equal numbers of its cells, so they are short where those are. */
  private static Rule along(Samples line, int panels, Rule gauss) {
    List<double[]> nodes = new ArrayList<>();
    for (int node = 0; node < line.count(); node++) {
      if (!line.hasCells()) {
        nodes.add(new double[] {line.place(node), 1});
      } else if (line.isLinked(node) && !line.isLinked(node - 1)) {
        int cells = line.nodeBelow(line.intervalAt(line.place(node))[1]) - node;
        for (int panel = 0, parts = Math.min(panels, cells); panel < parts; panel++) {
          double from = line.place(node + panel * cells / parts);
          double length = line.place(node + (panel + 1) * cells / parts) - from;
          for (int k = 0; k < gauss.places.length; k++) {
            nodes.add(new double[] {from + gauss.places[k] * length, gauss.weights[k] * length});
          }
        }
      }
    }
    double[][] columns = Dense.transposed(nodes.toArray(double[][]::new));
    return new Rule(columns[0], Dense.times(1 / Dense.sum(columns[1]), columns[1]));
  }

  /** Gauss's rule on [0, 1], by Newton's method on the Legendre polynomial. */
  private static Rule gauss(int order) {
    Rule rule = new Rule(new double[order], new double[order]);
    for (int k = 0; k < order; k++) {
      double x = -Math.cos(Math.PI * (k + 0.75) / (order + 0.5));
      double slope = 1;
      for (int step = 0; step < 6; step++) {
        double value = 1;
        double lower = 0;
        for (int n = 1; n <= order; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
          lower = value;
          value = next;
        }
        slope = order * (x * value - lower) / (x * x - 1);
        x -= value / slope;
      }
      rule.places[k] = (1 + x) / 2;
      rule.weights[k] = 1 / ((1 - x * x) * slope * slope);
    }
    return rule;
  }

  private void add(Point point, double weight) {
    for (int response = 0; response < point.block().length / height; response++) {
      waiting.add(row(point, response, Math.sqrt(weight)));
      total += weight;
    }
    if (waiting.size() >= ROWS_AT_ONCE) {
      flush();
    }
  }

  private double[] row(Point point, int response, double factor) {
    double size = factor * errors.at(point.place(), response);
    double[] row = new double[height];
    for (int i = 0; i < height; i++) {
      row[i] = point.block()[response * height + i] / scales[i] * size;
    }
    return row;
  }

  private void flush() {
    triangle = new Reflections(triangle, waiting.toArray(double[][]::new)).triangle();
    waiting.clear();
  }
}
