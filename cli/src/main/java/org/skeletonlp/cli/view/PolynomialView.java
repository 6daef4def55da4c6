package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.problems.Approximant;

/** An approximation by a polynomial, as a Chebyshev series and in powers of t. */
public final class PolynomialView implements View {
  private final ErrorView shared;
  private final double[] powers;

  /** The t at which the series' variable is -1 and 1. */
  private final double[] ends;

  public PolynomialView(ErrorView shared) {
    this.shared = shared;
    powers = shared.best().powers();
    double[] points = shared.best().errorCurve().points();
    ends = new double[] {points[0], points[points.length - 1]};
  }

  @Override
  public Result result() {
    Approximant best = shared.best();
    List<Column> columns =
        List.of(
            Column.numbers("k", k -> k),
            ErrorView.inFull("chebyshev", best.coefficients()),
            ErrorView.inFull("power", powers));
    Result.Figure rounded =
        new Result.Figure(
            "errorOfPowers", "Largest " + shared.error() + " in powers", best.errorOfPowers());
    return shared.result(List.of(rounded), new Listing("coefficients", powers.length, columns));
  }

  @Override
  public void writeJson(Result result, Writer out) throws IOException {
    shared.writeJson(
        result,
        object -> {
          object.numbers("chebyshevInterval", ends);
          object.numbers("powers", powers);
        },
        out);
  }

  @Override
  public List<Chart> pictures() {
    return shared.pictures();
  }
}
