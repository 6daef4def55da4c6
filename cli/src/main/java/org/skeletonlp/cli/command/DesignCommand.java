package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.table.TableColumn;
import org.skeletonlp.cli.view.Criterion;
import org.skeletonlp.cli.view.DesignView;
import org.skeletonlp.cli.view.Space;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.cli.view.Words;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Experiments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Finds the optimal design of an experiment.",
    description = "The answer says where to measure, and what share of the runs to spend there.%n",
    footer = {
      "  skeleton-lp design --model \"1, t, t^2\" --interval=-1:1 --criterion D",
      "  skeleton-lp design --model \"1, t, t^2\" --interval 0:1 --target 1,2,4",
      "  skeleton-lp design --model \"1, a, b, a*b, a^2\" --factor a=-1:1 \\",
      "      --factor b=0,1 --criterion I --runs 12",
      "  skeleton-lp design --candidates runs.csv --criterion L --matrix \"1,0; 0,4\""
    })
final class DesignCommand extends SolvingCommand {
  /** What a design may choose from, and how that is shown. */
  record Choice(Experiments experiments, Space space) {}

  @Mixin MeasurementOptions measurements = new MeasurementOptions();
  @Mixin FactorOptions factors = new FactorOptions();

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description =
          "The lines of --candidates that share a value in this column are one experiment with"
              + " several responses.")
  @Nullable String group;

  @Mixin CriterionOptions goal = new CriterionOptions();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Gives each point a whole number of runs, and N in all.")
  @Nullable Integer runs;

  @Option(
      names = "--efficiency",
      paramLabel = "SHARE",
      description = "Stops once the shares are proved to be this efficient, such as 0.999.")
  @Nullable String efficiency;

  @Override
  Job<?> read(Terminal terminal) throws IOException {
    Criterion criterion = goal.criterion();
    if (group != null && measurements.candidates == null) {
      throw new IllegalArgumentException("--group names a column, so it needs --candidates");
    }
    Choice choice = factors.isGiven() ? factors.read(measurements, terminal) : measured(terminal);
    return new Job<>(
        withRuns(withEfficiency(goal.design(choice.experiments()))),
        plan -> new DesignView(criterion, choice.space(), runs == null ? 0 : runs, plan));
  }

  private Design withEfficiency(Design design) {
    if (efficiency == null) {
      return design;
    }
    double enough = Converters.number("--efficiency", efficiency);
    return Converters.naming("--efficiency", () -> design.withEfficiency(enough));
  }

  private Design withRuns(Design design) {
    Integer total = runs;
    return total == null ? design : Converters.naming("--runs", () -> design.withRuns(total));
  }

  private Choice measured(Terminal terminal) throws IOException {
    if (measurements.model != null
        && measurements.candidates == null
        && !measurements.domain.isGiven()) {
      throw new IllegalArgumentException(
          "say where to measure, with --interval FROM:TO, --times, --factor or --candidates");
    }
    MeasurementOptions.Given given = measurements.read(files, terminal, group);
    Table table = given.table();
    if (table != null && group != null) {
      return grouped(given, table.cells(table.indexOf(group)));
    }
    if (table != null) {
      warnOfRepeats(table, terminal);
    }
    return new Choice(given.measurements(), space(given.terms(), given.times(), null));
  }

  private static Choice grouped(MeasurementOptions.Given given, TableColumn column)
      throws IOException {
    column.requireComplete("; --group needs a value on every line");
    Map<String, Integer> numbers = new HashMap<>();
    int[] groups =
        Arrays.stream(column.labels())
            .mapToInt(label -> numbers.computeIfAbsent(label, known -> numbers.size()))
            .toArray();
    Times times = Times.listed("from " + Words.count(numbers.size(), "group") + " of measurements");
    return new Choice(
        Experiments.ofGroups(given.measurements(), groups),
        space(given.terms(), times, Space.groups(column)));
  }

  private static Space space(List<String> terms, Times times, Space.@Nullable Groups groups) {
    return new Space(terms, List.of(new Space.Axis("t", times)), groups);
  }

  private static void warnOfRepeats(Table table, Terminal terminal) throws IOException {
    int column = MeasurementOptions.timeColumn(table);
    double[] times = column < 0 ? new double[0] : table.column(column).clone();
    Arrays.sort(times);
    for (int k = 1; k < times.length; k++) {
      if (times[k] == times[k - 1]) {
        terminal.warn(
            "values of t repeat, such as %s, and each line counts as an experiment of its own; if"
                    .formatted(Numbers.text(times[k]))
                + " such lines are measured together, add --group t");
        return;
      }
    }
  }
}
