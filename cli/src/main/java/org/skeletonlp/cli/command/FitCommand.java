package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.model.Constraints;
import org.skeletonlp.cli.model.Frame;
import org.skeletonlp.cli.model.Request;
import org.skeletonlp.cli.model.Sample;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.view.FitView;
import org.skeletonlp.cli.view.Predictions;
import org.skeletonlp.cli.view.Words;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.ModelMatrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Fits a table under the L1, a quantile or the minimax loss.",
    footer = {
      "  skeleton-lp fit table.csv --response y --loss l1",
      "  skeleton-lp fit table.csv --response y --model \"1, x, x^2\" --loss quantile=0.9",
      "  skeleton-lp fit wages.xlsx --response \"log(wage)\" --drop-missing \\",
      "      --loss quantile=0.1,0.5,0.9 --confidence 0.95 --report wages.html"
    })
final class FitCommand extends SolvingCommand {
  @Parameters(
      paramLabel = "TABLE",
      description = "A table with a header: a CSV or .xlsx file, or - for standard input.")
  Path file;

  @Option(
      names = "--response",
      required = true,
      paramLabel = "COLUMN",
      description = "The column to be fitted, or a formula such as log(y).")
  String response;

  @Option(
      names = "--model",
      paramLabel = "TERMS",
      description =
          "Formulas in the columns, joined by commas; 1 is the intercept. By default, an intercept"
              + " and every other column. A column of text is a factor.")
  @Nullable String model;

  @Option(
      names = "--loss",
      paramLabel = "LOSS",
      description =
          "l1 (the default), minimax, or quantiles: quantile=0.9, quantile=0.1,0.5,0.9, or from"
              + " 0.1 to 0.9 in steps, quantile=0.1:0.9:0.05.")
  String loss = "l1";

  @Option(
      names = "--weights",
      paramLabel = "COLUMN",
      description = "A column or formula by which each row's residual is multiplied.")
  @Nullable String weights;

  @Option(
      names = "--factor",
      paramLabel = "COLUMNS",
      description = "Takes columns of numbers for factors.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "COLUMN=LEVEL",
      description = "A factor's baseline, in place of its first level.")
  Map<String, String> baselines = new LinkedHashMap<>();

  @Option(
      names = "--drop-missing",
      description = "Leaves out rows with an empty or NA cell in a column that is used.")
  boolean dropMissing;

  @Mixin ConfidenceOptions confidence = new ConfidenceOptions();

  @Option(
      names = "--lasso",
      paramLabel = "LAMBDA",
      description = "Adds this times the sum of the coefficients' sizes, the intercept's aside.")
  @Nullable String lasso;

  @Option(
      names = "--constraint",
      paramLabel = "LIMITS",
      description = "Bounds or linear constraints on coefficients: \"0 <= a <= 1, a + b = 1\".")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--predict",
      paramLabel = "TABLE",
      description = "Gives the fitted value for each row of another table.")
  @Nullable Path predict;

  @Mixin InputOptions.Tables input = new InputOptions.Tables();

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    List<Loss> losses = Converters.losses(loss);
    double level = confidence.level();
    if (file.equals(Table.STANDARD_INPUT) && file.equals(predict)) {
      throw new IllegalArgumentException("only one of the tables can be standard input");
    }
    Request request = new Request(response, model, weights, factors, baselines, dropMissing);
    // The table does not outlive this, so the solve has the memory of the unused columns.
    Sample sample =
        new Sample(
            input.read(file, files, terminal, response, model, weights, String.join(" ", factors)),
            request,
            terminal::warn);
    List<Result.Figure> figures = new ArrayList<>(confidence.figures());
    if (dropMissing) {
      int dropped = sample.frame().dropped();
      figures.add(new Result.Figure("droppedRows", "Rows left out for missing values", dropped));
      warnOfDropped(sample.frame(), "left out %s with a missing value", terminal);
    }
    ModelMatrix terms = sample.model().matrix(sample.frame());
    Fitting fitting = confidence.apply(state(sample, terms, losses.get(0)));
    FitView.Asked asked =
        new FitView.Asked(
            sample,
            terms.names(),
            losses,
            lasso != null,
            level,
            figures,
            predictions(sample, terminal));
    if (losses.size() == 1) {
      return new Job<>(fitting, fit -> warned(new FitView(asked, fit, List.of(fit)), terminal));
    }
    return new Job<>(
        fitting.atQuantiles(losses.stream().mapToDouble(Loss::tau).toArray()),
        all -> warned(new FitView(asked, all, all.fits()), terminal));
  }

  private Fitting state(Sample sample, ModelMatrix terms, Loss first) {
    Fitting fitting = Fitting.ofModel(terms, sample.responses(), first);
    double[] given = sample.weights();
    if (given != null) {
      fitting = fitting.withWeights(given);
    }
    if (lasso != null) {
      fitting = fitting.withLasso(Converters.number("--lasso", lasso));
    }
    for (String text : constraints) {
      Fitting before = fitting;
      fitting =
          Converters.naming(
              "--constraint",
              () -> Constraints.add(before, Fitting::withConstraint, terms.names(), text));
    }
    return fitting;
  }

  private @Nullable Predictions predictions(Sample sample, Terminal terminal) throws IOException {
    if (predict == null) {
      return null;
    }
    Table table = input.readAnother(predict, files, terminal, model);
    Frame frame = sample.model().frame(table, dropMissing);
    warnOfDropped(frame, "--predict: no prediction for %s with a missing value", terminal);
    return new Predictions(frame, sample.model().matrix(frame));
  }

  private static void warnOfDropped(Frame frame, String template, Terminal terminal) {
    if (frame.dropped() > 0) {
      terminal.warn(template.formatted(Words.count(frame.dropped(), "row")) + ": " + frame.gaps());
    }
  }

  private static FitView warned(FitView view, Terminal terminal) {
    view.notices().forEach(terminal::warn);
    return view;
  }
}
