package org.skeletonlp.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.view.Space;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.problems.Experiments;
import picocli.CommandLine.Option;

/** The option that gives a design its factors. */
final class FactorOptions {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Set<String> COLUMNS_OF_THE_ANSWER = Set.of("weight", "runs", "status");

  /** A range, or levels if those are not empty. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Factor(String name, double from, double to, double[] levels, String typed) {
    Domain domain(@Nullable Integer resolution) {
      Domain domain = levels.length > 0 ? Domain.points(levels) : Domain.interval(from, to);
      return resolution == null ? domain : domain.withResolution(resolution);
    }

    Space.Axis axis() {
      String values =
          levels.length > 0
              ? "{" + typed + "}"
              : "[" + Numbers.text(from) + ", " + Numbers.text(to) + "]";
      return new Space.Axis(name, new Times(name + " in " + values, to - from));
    }
  }

  @Option(
      names = "--factor",
      paramLabel = "NAME=VALUES",
      description =
          "A factor that --model may use, with a range such as a=-1:1 or levels such as a=-1,0,1."
              + " Repeat it for up to about eight. Between the points of its lattice a box is"
              + " searched by climbing, which can miss a narrow peak.")
  List<String> texts = new ArrayList<>();

  boolean isGiven() {
    return !texts.isEmpty();
  }

  DesignCommand.Choice read(MeasurementOptions options, Terminal terminal) {
    DomainOptions domain = options.domain;
    if (options.candidates != null || !domain.intervals.isEmpty() || domain.points != null) {
      throw new IllegalArgumentException(
          "--factor says where to measure, so leave out --candidates, --interval and --times");
    }
    if (options.model == null) {
      throw new IllegalArgumentException("--factor needs a --model, such as \"1, a, b, a*b\"");
    }
    List<Factor> factors = texts.stream().map(FactorOptions::parse).toList();
    List<String> names = factors.stream().map(Factor::name).toList();
    for (String name : names) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new IllegalArgumentException("--factor " + name + " is given twice");
      }
    }
    Formulas terms = formulas("--model", options.model, factors);
    Formulas error = formulas("--error", options.error == null ? "1" : options.error, factors);
    MeasurementOptions.requireOneError(error.size());
    for (int k = 0; k < names.size(); k++) {
      if (!terms.uses(k) && !error.uses(k)) {
        terminal.warn("the model does not use the factor " + names.get(k));
      }
    }
    return new DesignCommand.Choice(
        Experiments.ofFactors(
            factors.stream().map(factor -> factor.domain(domain.resolution)).toList(),
            setting -> at(terms, setting, names),
            setting -> at(error, setting, names)[0]),
        new Space(terms.texts(), factors.stream().map(Factor::axis).toList(), null));
  }

  private static Factor parse(String text) {
    String[] parts = text.split("=", 2);
    String name = parts[0].strip();
    String[] ends = parts[parts.length - 1].split(":", -1);
    if (parts.length < 2 || !NAME.matcher(name).matches() || ends.length > 2) {
      throw new IllegalArgumentException(
          "--factor takes a name with a range or levels, such as a=-1:1 or a=-1,0,1, not "
              + Source.quote(text));
    }
    String option = "--factor " + name;
    if (COLUMNS_OF_THE_ANSWER.contains(name)) {
      throw new IllegalArgumentException(
          option + ": the answer has a column of that name, so choose another");
    }
    if (ends.length == 1) {
      return new Factor(name, 0, 0, Converters.numbers(option, ends[0]), ends[0].strip());
    }
    double from = Converters.number(option, ends[0]);
    double to = Converters.number(option, ends[1]);
    if (from > to) {
      throw new IllegalArgumentException(option + "=" + parts[1] + " starts after its end");
    }
    return new Factor(name, from, to, new double[0], parts[1]);
  }

  /** A formula in a single factor is checked on its whole range, as one in t is. */
  private static Formulas formulas(String option, String text, List<Factor> factors) {
    List<String> names = factors.stream().map(Factor::name).toList();
    return Converters.naming(
        option,
        () -> {
          Formulas formulas = Formulas.parse(text, names);
          for (String term : formulas.texts()) {
            // The semicolon of a list that has decimal commas must stay with each of its terms.
            String alone = text.contains(";") ? term + "; 0" : term;
            Formulas own = Formulas.parse(alone, names);
            List<Factor> used =
                IntStream.range(0, names.size()).filter(own::uses).mapToObj(factors::get).toList();
            if (used.size() == 1 && used.get(0).levels.length == 0) {
              Factor only = used.get(0);
              Formulas.parse(alone, List.of(only.name)).requireDefined(only.from, only.to);
            }
          }
          return formulas;
        });
  }

  private static double[] at(Formulas formulas, double[] setting, List<String> names) {
    double[] values = new double[formulas.size()];
    formulas.evaluate(setting, values);
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        List<String> place = new ArrayList<>();
        names.forEach(name -> place.add(name + " = " + Numbers.text(setting[place.size()])));
        throw new IllegalArgumentException(
            "the formula %s is undefined or infinite at %s"
                .formatted(Source.quote(formulas.text(k)), String.join(", ", place)));
      }
    }
    return values;
  }
}
