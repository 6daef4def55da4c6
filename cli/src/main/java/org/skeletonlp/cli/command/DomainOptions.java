package org.skeletonlp.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.columns.Domain;
import picocli.CommandLine.Option;

/** The options that say which values t may take. */
final class DomainOptions {
  private record Interval(double from, double to) {}

  @Option(
      names = "--interval",
      paramLabel = "FROM:TO",
      description = "Where t may lie, such as 0:2pi. Repeat it for several intervals.")
  List<String> intervals = new ArrayList<>();

  @Option(names = "--times", paramLabel = "T,T...", description = "Single values that t may take.")
  @Nullable String points;

  @Option(
      names = "--resolution",
      paramLabel = "STEPS",
      description = "Scans each interval in this many steps. A narrower peak can be missed.")
  @Nullable Integer resolution;

  boolean isGiven() {
    return !intervals.isEmpty() || points != null || resolution != null;
  }

  Domain domain() {
    Domain domain = points == null ? null : Domain.points(Converters.numbers("--times", points));
    for (Interval interval : parsed()) {
      Domain part = Domain.interval(interval.from(), interval.to());
      domain = domain == null ? part : domain.union(part);
    }
    if (domain == null) {
      throw new IllegalArgumentException("say where t may lie, with --interval FROM:TO or --times");
    }
    return resolution == null ? domain : domain.withResolution(resolution);
  }

  /** Parses formulas in t, and checks that they are defined on every interval. */
  Formulas formulas(String option, String text) {
    List<Interval> parsed = parsed();
    return Converters.naming(
        option,
        () -> {
          Formulas formulas = Formulas.parse(text, List.of("t"));
          parsed.forEach(interval -> formulas.requireDefined(interval.from(), interval.to()));
          return formulas;
        });
  }

  /** As {@link #formulas}, where one formula is expected. */
  DoubleUnaryOperator formula(String option, String text) {
    Formulas formulas = formulas(option, text);
    if (formulas.size() != 1) {
      throw new IllegalArgumentException(option + " takes one formula, not " + formulas.size());
    }
    return t -> formulas.value(0, new double[] {t});
  }

  static double[] at(Formulas formulas, double t) {
    double[] values = new double[formulas.size()];
    formulas.evaluate(t, values);
    return values;
  }

  Times times() {
    List<String> parts = new ArrayList<>();
    double shortest = Double.POSITIVE_INFINITY;
    for (Interval interval : parsed()) {
      parts.add("[" + Numbers.text(interval.from()) + ", " + Numbers.text(interval.to()) + "]");
      shortest = Math.min(shortest, interval.to() - interval.from());
    }
    if (points != null) {
      parts.add("{" + points + "}");
    }
    String where = "with t in " + String.join(" or ", parts);
    return points != null || shortest == 0 ? Times.listed(where) : new Times(where, shortest);
  }

  private List<Interval> parsed() {
    List<Interval> parsed = new ArrayList<>();
    for (String text : intervals) {
      String[] ends = text.split(":", -1);
      if (ends.length != 2) {
        throw new IllegalArgumentException(
            "--interval takes FROM:TO, such as 0:1, not '" + text + "'");
      }
      double from = Converters.number("--interval", ends[0]);
      double to = Converters.number("--interval", ends[1]);
      if (from > to) {
        throw new IllegalArgumentException("--interval " + text + " starts after its end");
      }
      parsed.add(new Interval(from, to));
    }
    return parsed;
  }
}
