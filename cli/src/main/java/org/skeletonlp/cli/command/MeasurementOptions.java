package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.model.Sample;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.cli.view.Words;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.problems.Measurements;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what can be measured, which estimate and design share. */
final class MeasurementOptions {
  /** The measurements, with words for their model and times. */
  record Given(Measurements measurements, List<String> terms, Times times, @Nullable Table table) {
    String model() {
      return String.join(", ", terms);
    }
  }

  @Option(
      names = "--model",
      paramLabel = "TERMS",
      description = "Formulas in t, the factors or the candidates' columns, joined by commas.")
  @Nullable String model;

  @Mixin DomainOptions domain = new DomainOptions();

  @Option(
      names = "--error",
      paramLabel = "FORMULA",
      description =
          "The size of each measurement's error, if it is not 1: a bound for estimate, a standard"
              + " deviation for design.")
  @Nullable String error;

  @Option(
      names = "--candidates",
      paramLabel = "TABLE",
      description =
          "A table with a possible measurement on each line. Without --model, the terms are its"
              + " columns other than t and those in --error.")
  @Nullable Path candidates;

  @Mixin InputOptions.Tables input = new InputOptions.Tables();

  Given read(FileGuard files, Terminal terminal) throws IOException {
    return read(files, terminal, null);
  }

  /** The column of the groups, if there is one, is no term. */
  Given read(FileGuard files, Terminal terminal, @Nullable String group) throws IOException {
    if (candidates != null && domain.isGiven()) {
      throw new IllegalArgumentException(
          "--candidates lists the measurements, so leave out --interval, --times and --resolution");
    }
    if (candidates != null) {
      return fromTable(input.read(candidates, files, terminal, model, error, group), group);
    }
    if (model == null) {
      throw new IllegalArgumentException("give --model with --interval, or --candidates");
    }
    Domain where = domain.domain();
    Formulas terms = domain.formulas("--model", model);
    if (error == null) {
      return new Given(
          Measurements.over(where, t -> DomainOptions.at(terms, t)),
          terms.texts(),
          domain.times(),
          null);
    }
    Formulas size = domain.formulas("--error", error);
    requireOneError(size.size());
    return new Given(
        Measurements.over(
            where, t -> DomainOptions.at(terms, t), t -> DomainOptions.at(size, t)[0]),
        terms.texts(),
        domain.times(),
        null);
  }

  private Given fromTable(Table table, @Nullable String group) throws IOException {
    Terms errors = Terms.ofFormulas(table, "--error", error == null ? "1" : error);
    requireOneError(errors.names().size());
    double[] sizes = errors.columns()[0];
    for (int row = 0; row < sizes.length; row++) {
      if (sizes[row] <= 0) {
        throw table.error(row, "the error must be positive, but is " + Numbers.text(sizes[row]));
      }
    }
    int time = timeColumn(table);
    List<Integer> leftOut = new ArrayList<>(errors.sources());
    leftOut.add(time);
    if (group != null) {
      leftOut.add(table.indexOf(group));
    }
    Terms terms =
        model == null
            ? Terms.ofColumns(table, leftOut, Sample.CHOOSE_COLUMNS)
            : Terms.ofFormulas(table, "--model", model);
    if (terms.names().isEmpty()) {
      throw new IllegalArgumentException("the table has no column for a term, so give --model");
    }
    double[][] rows = new double[table.rows()][];
    Arrays.setAll(rows, terms::row);
    double[] times =
        time < 0
            ? IntStream.rangeClosed(1, rows.length).asDoubleStream().toArray()
            : table.column(time);
    return new Given(
        Measurements.table(times, rows, sizes),
        terms.names(),
        Times.listed("from " + Words.count(rows.length, "candidate")),
        table);
  }

  /** The index of the column t, or -1. */
  static int timeColumn(Table table) {
    return IntStream.range(0, table.names().size())
        .filter(column -> table.names().get(column).equalsIgnoreCase("t"))
        .findFirst()
        .orElse(-1);
  }

  static void requireOneError(int formulas) {
    if (formulas != 1) {
      throw new IllegalArgumentException("--error takes one formula, not " + formulas);
    }
  }
}
