package org.skeletonlp.problems.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * The table of a fit, with one observation in each column, and after them its constraints. A limit
 * {@code c'b >= l} is an observation with the terms c and the response l whose positive residual
 * costs infinitely much, so all that serves observations serves constraints too.
 */
public final class Observations {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final Matrix terms;

  /** Padded to whole tiles. */
  final double[] responses;

  /** The number of true observations. */
  final int count;

  /** The slopes of each column after those. */
  final List<Slopes> limits = new ArrayList<>();

  private final List<Constraint> constraints;

  /** The weight of the coefficients' sizes in the objective. */
  final double lasso;

  /** Under restrictions: the largest size of each term, and a usual size of the responses. */
  private final double[] sizes;

  private final double usualResponse;

  /** Takes over responses that are padded. */
  public Observations(
      Matrix table, double[] responses, List<Constraint> constraints, double lasso) {
    this.constraints = constraints;
    this.lasso = lasso;
    count = table.columns();
    boolean restricted = lasso > 0 || !constraints.isEmpty();
    sizes = restricted ? Gram.largestOfRows(table) : new double[0];
    Arrays.setAll(sizes, i -> sizes[i] == 0 ? 1 : sizes[i]);
    usualResponse = restricted ? geometricMean(responses) : 0;
    if (constraints.isEmpty()) {
      terms = table;
      this.responses = responses;
      return;
    }
    int columns = count + constraints.stream().mapToInt(each -> sides(each).size()).sum();
    this.responses = Arrays.copyOf(responses, Tiles.padded(columns));
    ColumnWriter writer = new ColumnWriter(table, table.rows(), columns);
    for (int j = 0; j < count; j++) {
      writer.copy(table, j, 1);
      writer.next();
    }
    constraints.forEach(each -> append(each, writer));
    terms = writer.finish();
  }

  /** To within a factor of two, and of the values that are not zero. Outliers hardly move it. */
  static double geometricMean(double[] values) {
    return Math.pow(
        2, Arrays.stream(values).filter(v -> v != 0).map(Math::getExponent).average().orElse(0));
  }

  private static List<Slopes> sides(Constraint constraint) {
    if (constraint.lower() == constraint.upper()) {
      return List.of(new Slopes(INFINITY, INFINITY));
    }
    List<Slopes> sides = new ArrayList<>();
    if (constraint.lower() > -INFINITY) {
      sides.add(new Slopes(INFINITY, 0));
    }
    if (constraint.upper() < INFINITY) {
      sides.add(new Slopes(0, INFINITY));
    }
    return sides;
  }

  /** Scales a constraint to the size of the true observations. */
  private void append(Constraint constraint, ColumnWriter writer) {
    double largest = 0;
    for (int k = 0; k < constraint.terms().length; k++) {
      largest = Math.max(largest, Math.abs(constraint.factors()[k]) / sizes[constraint.terms()[k]]);
    }
    double scale = Gram.inverseMagnitude(largest);
    for (Slopes side : sides(constraint)) {
      for (int k = 0; k < constraint.terms().length; k++) {
        writer.put(constraint.terms()[k], scale * constraint.factors()[k]);
      }
      writer.next();
      double limit = side.above() > 0 ? constraint.lower() : constraint.upper();
      responses[count + limits.size()] = scale * limit;
      limits.add(side);
    }
  }

  /**
   * Puts coefficients exactly on the bounds that they meet, and a lasso's on zero. Returns whether
   * they keep all constraints.
   */
  boolean settle(double[] coefficients) {
    double largest = usualResponse;
    for (int i = 0; i < sizes.length; i++) {
      largest += Math.abs(coefficients[i]) * sizes[i];
    }
    double rounding = Tolerance.FITTED_ROUNDING * largest;
    double[] noise = Arrays.stream(sizes).map(size -> rounding / size).toArray();
    for (int i = 0; lasso > 0 && i < noise.length; i++) {
      coefficients[i] = Math.abs(coefficients[i]) <= noise[i] ? 0 : coefficients[i];
    }
    constraints.forEach(each -> each.settle(coefficients, noise));
    return constraints.stream().allMatch(each -> each.allows(coefficients, noise));
  }

  /** The first term that has one value, not zero, on all true observations; or -1. */
  int intercept() {
    double[] first = new double[terms.rows()];
    double[] other = new double[terms.rows()];
    terms.column(0, first);
    int[] constant = IntStream.range(0, first.length).filter(i -> first[i] != 0).toArray();
    int left = constant.length;
    for (int j = 1; j < count && left > 0; j++) {
      terms.column(j, other);
      int kept = 0;
      for (int k = 0; k < left; k++) {
        constant[kept] = constant[k];
        kept += other[constant[k]] == first[constant[k]] ? 1 : 0;
      }
      left = kept;
    }
    return left > 0 ? constant[0] : -1;
  }
}
