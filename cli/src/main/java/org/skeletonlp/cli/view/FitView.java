package org.skeletonlp.cli.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Loss;

/**
 * A fit: its coefficients, and the data beside the fitted values.
 *
 * @param predictor the one column on which the terms depend, or null if there are more or none
 */
public record FitView(
    Variable response, @Nullable Variable predictor, List<String> terms, Loss loss, Fit fit)
    implements View {

  /** A column of the table. */
  public record Variable(String name, int size, IntToDoubleFunction value) {
    public Variable(String name, double[] values) {
      this(name, values.length, row -> values[row]);
    }
  }

  @Override
  public Result result() {
    String objective =
        loss.equals(Loss.L1)
            ? "Sum of absolute residuals"
            : loss.equals(Loss.MINIMAX) ? "Largest absolute residual" : "Sum of check losses";
    return new Result(
        new Result.Wording(
            "Fit of %s to %s under the loss %s"
                .formatted(response.name(), Words.count(response.size(), "row"), loss),
            objective,
            "no coefficients fit"),
        fit,
        List.of(),
        new Listing(
            "coefficients",
            terms.size(),
            List.of(
                Column.text("term", terms::get), Column.numbers("coefficient", fit.coefficients())),
            Map.of("coefficient", "coefficients")));
  }

  @Override
  public List<Chart> pictures() {
    double[] errors = fit.errors();
    int rows = errors.length;
    IntToDoubleFunction fitted = row -> response.value().applyAsDouble(row) - errors[row];
    Variable across = predictor == null ? new Variable("fitted value", rows, fitted) : predictor;
    DoubleSummaryStatistics range =
        IntStream.range(0, rows).mapToDouble(across.value()).summaryStatistics();
    String caption =
        predictor == null
            ? "Each row against its fitted value."
            : "Each row, and the fitted curve.";
    return List.of(
        new Chart("Data and fit", caption)
            .axes(across.name(), response.name())
            .with(new Series("data", Series.Style.DOTS, rows, across.value(), response.value()))
            .with(curve(across, range, fitted)),
        new Chart("Residuals of the fit", "Each response minus its fitted value.")
            .axes(across.name(), "residual")
            .with(new Series("residual", Series.Style.DOTS, rows, across.value(), k -> errors[k]))
            .with(
                new Series(
                    "residual",
                    Series.Style.GUIDE,
                    new double[] {range.getMin(), range.getMax()},
                    new double[2])));
  }

  /** The fitted values in rising order of x, at one row for each thin slice of its range. */
  private static Series curve(
      Variable x, DoubleSummaryStatistics range, IntToDoubleFunction fitted) {
    int slices = 1000;
    int[] rowOfSlice = new int[slices + 1];
    Arrays.fill(rowOfSlice, -1);
    for (int row = 0; row < x.size(); row++) {
      double share =
          (x.value().applyAsDouble(row) - range.getMin()) / (range.getMax() - range.getMin());
      rowOfSlice[(int) (share * slices)] = row;
    }
    int[] rows = Arrays.stream(rowOfSlice).filter(row -> row >= 0).toArray();
    return new Series(
        "fit",
        Series.Style.LINE,
        rows.length,
        i -> x.value().applyAsDouble(rows[i]),
        i -> fitted.applyAsDouble(rows[i]));
  }
}
