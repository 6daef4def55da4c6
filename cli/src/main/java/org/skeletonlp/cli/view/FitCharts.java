package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.cli.model.Frame;
import org.skeletonlp.cli.model.Model;
import org.skeletonlp.cli.model.Sample;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.problems.ModelMatrix;
import org.skeletonlp.problems.Uncertainty;

/** The pictures of a fit: its curves through the data, and its coefficients by quantile. */
final class FitCharts {
  private static final int MOST_CURVE_CHARTS = 6;
  private static final int MOST_COEFFICIENT_CHARTS = 24;
  private static final int SLICES = 500;

  private final FitView.Asked asked;
  private final Sample sample;
  private final Model model;

  /** In rising order of their quantiles. */
  private final List<Coefficients> fits;

  FitCharts(FitView.Asked asked, List<Coefficients> fits) {
    this.asked = asked;
    sample = asked.sample();
    model = sample.model();
    this.fits = fits.stream().sorted(Comparator.comparingDouble(fit -> fit.loss.tau())).toList();
  }

  List<Chart> all() {
    int[] numeric = Arrays.stream(model.variables()).filter(v -> !model.isFactor(v)).toArray();
    boolean alone = numeric.length == 1 && model.variables().length == 1;
    List<Chart> charts = new ArrayList<>();
    Arrays.stream(numeric).limit(MOST_CURVE_CHARTS).forEach(v -> charts.add(curves(v, alone)));
    if (fits.size() == 1) {
      double[] errors = fits.get(0).fit.errors();
      double[] fitted = new double[errors.length];
      Arrays.setAll(fitted, row -> sample.responses()[row] - errors[row]);
      if (!alone) {
        charts.add(0, againstFitted(fitted));
      }
      charts.add(
          alone
              ? residuals(model.name(numeric[0]), sample.frame().numbers(numeric[0]), errors)
              : residuals("fitted value", fitted, errors));
      return charts;
    }
    int terms = asked.terms().size();
    IntStream.range(0, Math.min(terms, MOST_COEFFICIENT_CHARTS))
        .forEach(term -> charts.add(coefficient(term)));
    if (terms > MOST_COEFFICIENT_CHARTS) {
      String rest = Words.count(terms - MOST_COEFFICIENT_CHARTS, "more term");
      charts.add(new Chart("Other coefficients", "--output has the figures of " + rest + "."));
    }
    return charts;
  }

  private Chart againstFitted(double[] fitted) {
    double[] ends = ends(fitted);
    return new Chart("Data and fit", "Each row against its fitted value.")
        .axes("fitted value", sample.responseName())
        .with(new Series("data", Series.Style.DOTS, fitted, sample.responses()))
        .with(new Series("fit", Series.Style.LINE, ends, ends));
  }

  private static Chart residuals(String name, double[] x, double[] errors) {
    return new Chart("Residuals of the fit", "Each response minus its fitted value.")
        .axes(name, "residual")
        .with(new Series("residual", Series.Style.DOTS, x, errors))
        .with(new Series("residual", Series.Style.GUIDE, ends(x), new double[2]));
  }

  private static double[] ends(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return new double[] {range.getMin(), range.getMax()};
  }

  private Chart curves(int variable, boolean alone) {
    String name = model.name(variable);
    String title =
        fits.size() > 1
            ? "Quantile curves" + (alone ? "" : " along " + name)
            : alone ? "Data and fit" : "The fit along " + name;
    double[] data = sample.frame().numbers(variable);
    Frame slice = sample.frame().along(variable, spreadRows(data));
    ModelMatrix terms;
    try {
      terms = model.matrix(slice);
    } catch (FormatException e) {
      return new Chart(title, "The model has no value with the other columns at their medians.");
    }
    String caption =
        "Each row, and the fitted curve"
            + (fits.size() > 1 ? " of each quantile" : "")
            + (alone ? "." : ", with the other columns at their medians or commonest levels.");
    Chart chart =
        new Chart(title, caption + bands())
            .axes(name, sample.responseName())
            .with(new Series("data", Series.Style.DOTS, data, sample.responses()));
    double[] x = slice.numbers(variable);
    for (Coefficients each : fits) {
      String label = fits.size() > 1 ? each.quantile() : "fit";
      double[] fitted = each.fit.predict(terms);
      chart.with(new Series(label, Series.Style.LINE, x, fitted));
      if (each.hasIntervals()) {
        Uncertainty uncertainty = each.fit.uncertainty();
        double reach = uncertainty.criticalValue(asked.confidence());
        double[] half = new double[x.length];
        Arrays.setAll(half, k -> reach * uncertainty.standardError(terms.row(k)));
        chart.with(Series.band(label, x, k -> fitted[k] - half[k], k -> fitted[k] + half[k]));
      }
    }
    return chart;
  }

  /** One row for each thin slice of a variable's range, in rising order. */
  private static int[] spreadRows(double[] x) {
    double[] ends = ends(x);
    int[] rowOfSlice = new int[SLICES + 1];
    Arrays.fill(rowOfSlice, -1);
    for (int row = 0; row < x.length; row++) {
      rowOfSlice[(int) ((x[row] - ends[0]) / (ends[1] - ends[0]) * SLICES)] = row;
    }
    return Arrays.stream(rowOfSlice).filter(row -> row >= 0).toArray();
  }

  private Chart coefficient(int term) {
    String name = asked.terms().get(term);
    double[] x = fits.stream().mapToDouble(fit -> fit.loss.tau()).toArray();
    double[] values = fits.stream().mapToDouble(fit -> fit.values[term]).toArray();
    Chart chart =
        new Chart(
                name.equals("1") ? "Intercept" : "Coefficient of " + name,
                "Its value at each quantile." + bands())
            .axes("quantile", "coefficient")
            .with(new Series(name, Series.Style.PATH, x, values));
    double[] reached = values;
    if (fits.get(0).hasIntervals()) {
      chart.with(
          Series.band(
              name, x, k -> fits.get(k).intervals[term][0], k -> fits.get(k).intervals[term][1]));
      reached = fits.stream().flatMapToDouble(fit -> Arrays.stream(fit.intervals[term])).toArray();
    }
    if (Arrays.stream(reached).anyMatch(v -> v < 0)
        && Arrays.stream(reached).anyMatch(v -> v > 0)) {
      chart.with(new Series(name, Series.Style.GUIDE, ends(x), new double[2]));
    }
    return chart;
  }

  private String bands() {
    return Double.isNaN(asked.confidence())
        ? ""
        : " Bands join pointwise " + Numbers.text(100 * asked.confidence()) + "% intervals.";
  }
}
