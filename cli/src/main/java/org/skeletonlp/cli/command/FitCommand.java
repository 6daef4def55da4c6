package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.view.FitView;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Fits a table under the L1, a quantile or the minimax loss.",
    footer = {
      "  skeleton-lp fit table.csv --response y --loss l1",
      "  skeleton-lp fit table.csv --response y --model \"1, x, x^2\" --loss quantile=0.9"
    })
final class FitCommand extends SolvingCommand {
  @Parameters(paramLabel = "TABLE", description = "A table with a header, such as a CSV file.")
  Path file;

  @Option(
      names = "--response",
      required = true,
      paramLabel = "COLUMN",
      description = "The column to be fitted.")
  String response;

  @Option(
      names = "--model",
      paramLabel = "TERMS",
      description =
          "Formulas in the columns, joined by commas. By default, an intercept and every other"
              + " column.")
  @Nullable String model;

  @Option(
      names = "--loss",
      paramLabel = "LOSS",
      description = "l1 (the default), minimax, or a quantile such as quantile=0.9.")
  String loss = "l1";

  @Mixin InputOptions.Tables input = new InputOptions.Tables();

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    Loss minimised = Converters.loss(loss);
    Table table = input.read(file, files, terminal, response, model);
    int fitted = table.indexOf(response);
    Terms terms =
        model == null
            ? Terms.ofColumns(table, List.of(fitted), true, Terms.CHOOSE_COLUMNS)
            : Terms.ofFormulas(table, "--model", model);
    if (terms.sources().contains(fitted)) {
      terminal.warn("the model uses the response, " + response);
    }
    // Only these outlive the reading, so that the solve has the memory of the other columns.
    List<String> names = terms.names();
    FitView.Variable y = variable(table, fitted);
    FitView.Variable x =
        terms.sources().size() == 1 ? variable(table, terms.sources().get(0)) : null;
    return new Job<>(
        Fitting.ofColumns(terms.columns(), table.column(fitted), minimised),
        fit -> {
          for (int term : fit.redundantTerms()) {
            terminal.warn(
                "'" + names.get(term) + "' is a mix of earlier terms, so its coefficient is 0");
          }
          return new FitView(y, x, names, minimised, fit);
        });
  }

  private static FitView.Variable variable(Table table, int column) throws IOException {
    return new FitView.Variable(table.names().get(column), table.column(column));
  }
}
