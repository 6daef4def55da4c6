package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.JsonOutput;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Graph;

/**
 * What the views of all approximations share: the error, and where it is largest.
 *
 * @param error the kind of error, such as "relative error"
 */
public record ErrorView(String title, String error, Times times, Approximant best) {
  /** The first listing is the answer; the others are only shown. */
  Result result(List<Result.Figure> more, Listing... listings) {
    List<Result.Figure> figures = new ArrayList<>();
    figures.add(new Result.Figure("lowerBound", "Lower bound", best.lowerBound()));
    figures.addAll(more);
    return new Result(
        new Result.Wording(title, "Largest " + error, "no coefficients fit"),
        best,
        figures,
        List.of(listings[0]),
        List.of(listings));
  }

  /** Coefficients are shown in full, as ten digits would spoil a close approximation. */
  static Column inFull(String name, double[] values) {
    return Column.numbers(name, values)
        .shownAs(
            value -> Double.isFinite(value) ? Decimals.format(value + 0.0) : Numbers.text(value));
  }

  void writeJson(Result result, JsonOutput.Members own, Writer out) throws IOException {
    JsonOutput.write(
        result,
        object -> {
          object.numbers("coefficients", best.coefficients());
          own.write(object);
          object.numbers("extremalPoints", best.extremalPoints());
        },
        out);
  }

  /** The error, under this name for t. */
  Chart errorChart(String variable) {
    Graph curve = best.errorCurve();
    double[] points = curve.points();
    double[] values = curve.values();
    double[] extremes = best.extremalPoints();
    double[] heights = new double[extremes.length];
    for (int k = 0, at = 0; k < extremes.length; k++) {
      while (points[at] < extremes[k]) {
        at++;
      }
      heights[k] = values[at];
    }
    Chart chart =
        new Chart(
            "Error",
            "What is wanted minus the approximation. The marks show where the "
                + error
                + " is largest.");
    return times.touching(
        chart.axes(variable, error), curve, extremes, heights, -best.error(), best.error());
  }

  List<Chart> pictures() {
    Graph curve = best.errorCurve();
    double[] points = curve.points();
    double[] errors = curve.values();
    Series values =
        new Series(
            "approximation",
            times.span() > 0 ? Series.Style.LINE : Series.Style.DOTS,
            points.length,
            k -> points[k],
            k -> Double.isNaN(errors[k]) ? Double.NaN : best.valueAt(points[k]));
    return List.of(
        errorChart("t"),
        new Chart("Approximation", "Its value at each t.").axes("t", "value").with(values));
  }
}
