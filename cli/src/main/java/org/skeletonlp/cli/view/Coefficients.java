package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Loss;

/** The coefficients of one fit, with their uncertainty if it was asked for. */
final class Coefficients {
  private static final Map<String, String> KEYS =
      Map.of(
          "coefficient", "coefficients",
          "standard error", "standardErrors",
          "interval", "intervals",
          "p-value", "pValues");

  final Loss loss;
  final Fit fit;
  final double[] values;
  final double[] errors;
  final double[][] intervals;
  private final double[] pValues;

  /** The confidence is NaN if no uncertainty was asked for. */
  Coefficients(Loss loss, Fit fit, double confidence) {
    this.loss = loss;
    this.fit = fit;
    values = fit.coefficients();
    if (fit.status() == Status.INFEASIBLE) {
      Arrays.fill(values, Double.NaN);
    }
    boolean asked = !Double.isNaN(confidence);
    errors = asked ? fit.uncertainty().standardErrors() : new double[0];
    intervals = asked ? fit.uncertainty().intervals(confidence) : new double[0][];
    pValues = asked ? fit.uncertainty().pValues() : new double[0];
  }

  boolean hasIntervals() {
    return intervals.length > 0;
  }

  String quantile() {
    return Numbers.text(loss.tau());
  }

  /** A line for each term of each fit. Several fits have a column that tells them apart. */
  static Listing listing(List<Coefficients> fits, List<String> terms, boolean withQuantile) {
    int size = terms.size();
    IntFunction<Coefficients> of = row -> fits.get(row / size);
    List<Column> columns = new ArrayList<>();
    if (withQuantile) {
      columns.add(Column.numbers("quantile", row -> of.apply(row).loss.tau()));
    }
    columns.add(Column.text("term", row -> terms.get(row % size)));
    columns.add(Column.numbers("coefficient", row -> of.apply(row).values[row % size]));
    if (fits.get(0).hasIntervals()) {
      columns.add(rounded("standard error", row -> of.apply(row).errors[row % size]));
      columns.add(
          new Column.Vector(
              "interval",
              List.of(
                  rounded("lower", row -> of.apply(row).intervals[row % size][0]),
                  rounded("upper", row -> of.apply(row).intervals[row % size][1]))));
      columns.add(
          Column.numbers("p-value", row -> of.apply(row).pValues[row % size])
              .shownAs(value -> value < 1e-16 ? "< 1e-16" : Numbers.text(value, 2)));
    }
    return new Listing("coefficients", fits.size() * size, columns, KEYS);
  }

  private static Column.Numeric rounded(String name, IntToDoubleFunction cell) {
    return Column.numbers(name, cell).shownAs(value -> Numbers.text(value, 6));
  }

  /** A line for each term, and a column for each quantile. */
  static Listing sideBySide(List<Coefficients> fits, List<String> terms) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("term", terms::get)));
    fits.forEach(fit -> columns.add(rounded(fit.quantile(), row -> fit.values[row])));
    return new Listing("coefficients at each quantile", terms.size(), columns);
  }
}
