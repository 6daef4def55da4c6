package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.model.Sample;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.JsonOutput;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Loss;

/** A fit, or one for each of several quantiles: the coefficients, predictions and pictures. */
public final class FitView implements View {
  /**
   * What was asked for.
   *
   * @param confidence NaN if no intervals were
   * @param figures those that the options alone fix
   */
  public record Asked(
      Sample sample,
      List<String> terms,
      List<Loss> losses,
      boolean penalised,
      double confidence,
      List<Result.Figure> figures,
      @Nullable Predictions predictions) {}

  private final Asked asked;
  private final Outcome outcome;
  private final List<Coefficients> fits;
  private final List<double[][]> predicted;

  public FitView(Asked asked, Outcome outcome, List<Fit> answers) {
    this.asked = asked;
    this.outcome = outcome;
    fits =
        IntStream.range(0, answers.size())
            .mapToObj(k -> new Coefficients(asked.losses.get(k), answers.get(k), asked.confidence))
            .toList();
    Predictions rows = asked.predictions;
    predicted =
        rows == null || Double.isNaN(outcome.objective())
            ? List.of()
            : answers.stream().map(fit -> rows.values(fit, asked.confidence)).toList();
  }

  public List<String> notices() {
    return FitNotices.of(fits, asked.terms);
  }

  private boolean isSingle() {
    return fits.size() == 1;
  }

  /** Its one listing, which a CSV file holds, is the predictions if there are any. */
  @Override
  public Result result() {
    List<Listing> shown = new ArrayList<>();
    if (!isSingle()) {
      shown.add(summary());
    }
    if (isSingle() || fits.get(0).hasIntervals()) {
      fits.forEach(fit -> shown.add(Coefficients.listing(List.of(fit), asked.terms, !isSingle())));
    } else {
      shown.add(Coefficients.sideBySide(fits, asked.terms));
    }
    Listing saved = Coefficients.listing(fits, asked.terms, !isSingle());
    if (asked.predictions != null && !predicted.isEmpty()) {
      List<String> suffixes = fits.stream().map(f -> isSingle() ? "" : " " + f.quantile()).toList();
      saved = asked.predictions.listing(predicted, suffixes);
      shown.add(saved);
    }
    List<Result.Figure> figures = new ArrayList<>(asked.figures);
    if (isSingle() && asked.penalised) {
      figures.add(0, new Result.Figure("loss", "Without the penalty", fits.get(0).fit.loss()));
    }
    return new Result(wording(), outcome, figures, List.of(saved), shown);
  }

  private Result.Wording wording() {
    Loss loss = asked.losses.get(0);
    String weighted = asked.sample.weights() == null ? "" : "weighted ";
    String objective =
        loss.equals(Loss.MINIMAX)
            ? "Largest %sabsolute residual"
            : loss.equals(Loss.L1) ? "Sum of %sabsolute residuals" : "Sum of %scheck losses";
    return new Result.Wording(
        "Fit of %s to %s %s"
            .formatted(
                asked.sample.responseName(),
                Words.count(asked.sample.frame().rows(), "row"),
                isSingle() ? "under the loss " + loss : "at " + fits.size() + " quantiles"),
        objective.formatted(weighted)
            + (asked.penalised ? ", plus the penalty" : "")
            + (isSingle() ? "" : ", over all quantiles"),
        "the constraints contradict each other");
  }

  private Listing summary() {
    return new Listing(
        "quantiles",
        fits.size(),
        List.of(
            Column.numbers("quantile", k -> fits.get(k).loss.tau()),
            Column.text("status", k -> fits.get(k).fit.status().name()),
            Column.numbers("objective", k -> fits.get(k).fit.objective())));
  }

  @Override
  public void writeJson(Result result, Writer out) throws IOException {
    JsonOutput.write(result, isSingle() ? json -> members(0, json) : this::allFits, out);
  }

  private void allFits(JsonOutput json) throws IOException {
    json.objects(
        "fits",
        fits.size(),
        k -> {
          Fit fit = fits.get(k).fit;
          json.number("quantile", fits.get(k).loss.tau());
          json.text("status", fit.status().name());
          json.number("objective", fit.objective());
          if (asked.penalised) {
            json.number("loss", fit.loss());
          }
          members(k, json);
        });
  }

  private void members(int k, JsonOutput json) throws IOException {
    json.listing(Coefficients.listing(List.of(fits.get(k)), asked.terms, false));
    if (fits.get(k).fit.hasOtherOptima()) {
      json.truth("unique", false);
    }
    if (asked.predictions != null && !predicted.isEmpty()) {
      json.listing(asked.predictions.listing(predicted.subList(k, k + 1), List.of("")));
    }
  }

  @Override
  public List<Chart> pictures() {
    List<Chart> charts = new ArrayList<>();
    if (!Double.isNaN(outcome.objective())) {
      charts.addAll(new FitCharts(asked, fits).all());
    }
    notices().forEach(notice -> charts.add(new Chart("Notice", Words.sentence(notice))));
    return charts;
  }
}
