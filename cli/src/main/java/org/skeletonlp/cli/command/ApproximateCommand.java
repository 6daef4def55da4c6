package org.skeletonlp.cli.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.view.ErrorView;
import org.skeletonlp.cli.view.FilterView;
import org.skeletonlp.cli.view.PolynomialView;
import org.skeletonlp.cli.view.TermsView;
import org.skeletonlp.cli.view.Times;
import org.skeletonlp.cli.view.Words;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.Band;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    header = "Finds the polynomial, filter or sum of terms with the least largest error.",
    description =
        "Say what to approximate, with --function and --interval or with --band, and by what,"
            + " with --degree, --model or --taps.%n",
    footer = {
      "  skeleton-lp approximate --function \"exp(t)\" --interval 0:1 --degree 8",
      "  skeleton-lp approximate --function \"cos(t)\" --interval 0:1 --model \"1, t^2\" --relative",
      "  skeleton-lp approximate --taps 101 --band 0:0.1:1 --band 0.15:0.5:0:10"
    })
final class ApproximateCommand extends SolvingCommand {
  @Option(
      names = "--function",
      paramLabel = "FORMULA",
      description = "The function of t to approximate.")
  @Nullable String function;

  @Mixin DomainOptions domain = new DomainOptions();

  @Option(
      names = "--band",
      paramLabel = "FROM:TO:GAIN[:WEIGHT]",
      description =
          "In place of --function and --interval: the value wanted on a stretch of t, or of frequencies. Repeat it for each band.")
  List<String> bandTexts = new ArrayList<>();

  @Option(names = "--degree", paramLabel = "N", description = "Uses a polynomial of this degree.")
  @Nullable Integer degree;

  @Option(
      names = "--model",
      paramLabel = "TERMS",
      description = "Uses these formulas in t, joined by commas.")
  @Nullable String model;

  @Option(
      names = "--taps",
      paramLabel = "N",
      description = "Uses a symmetric FIR filter of this length; t is the frequency.")
  @Nullable Integer taps;

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "A filter's frequencies run from 0 to half of this. The default is 1.")
  @Nullable String sampleRate;

  @Option(
      names = "--weight",
      paramLabel = "FORMULA",
      description = "Multiplies the error at t by this.")
  @Nullable String weight;

  @Option(names = "--relative", description = "Measures the error as a share of the function.")
  boolean relative;

  private List<Band> bands = List.of();

  @Override
  Job<?> read(Terminal terminal) {
    checkChoices();
    bands =
        bandTexts.stream()
            .map(ApproximateCommand::band)
            .sorted(Comparator.comparingDouble(Band::from))
            .toList();
    if (degree != null) {
      return polynomial(degree);
    }
    return taps != null ? filter(taps) : terms(Objects.requireNonNull(model));
  }

  private void checkChoices() {
    if (bandTexts.isEmpty() ? function == null : function != null || domain.isGiven()) {
      throw new IllegalArgumentException("give either --function with --interval, or --band");
    }
    if (Stream.of(degree, model, taps).filter(Objects::nonNull).count() != 1) {
      throw new IllegalArgumentException("give one of --degree, --model and --taps");
    }
    if (function == null && (weight != null || relative)) {
      throw new IllegalArgumentException(
          "--weight and --relative go with --function; a band has its own weight, as in --band 0.2:0.5:0:10");
    }
    if (sampleRate != null && taps == null) {
      throw new IllegalArgumentException("--sample-rate goes with --taps");
    }
  }

  private Job<Approximant> polynomial(int highest) {
    Approximation problem =
        bands.isEmpty()
            ? weighted(Approximation.polynomial(wanted(), domain.domain(), highest))
            : Approximation.polynomial(bands, highest);
    return new Job<>(
        problem, best -> new PolynomialView(view("a polynomial of degree " + highest, best)));
  }

  private Job<Approximant> filter(int length) {
    double rate = sampleRate == null ? 1 : Converters.number("--sample-rate", sampleRate);
    Approximation problem =
        bands.isEmpty()
            ? weighted(Approximation.filter(wanted(), domain.domain(), length, rate))
            : Approximation.filter(bands, length, rate);
    return new Job<>(
        problem,
        best ->
            new FilterView(view("a filter of " + Words.count(length, "tap"), best), rate, bands));
  }

  private Job<Approximant> terms(String text) {
    Formulas terms = domain.formulas("--model", text);
    for (Band band : bands) {
      terms.requireDefined(band.from(), band.to());
    }
    DoubleFunction<double[]> basis = t -> DomainOptions.at(terms, t);
    Approximation problem =
        bands.isEmpty()
            ? weighted(Approximation.of(wanted(), domain.domain(), basis))
            : Approximation.of(bands, basis);
    List<String> names = IntStream.range(0, terms.size()).mapToObj(terms::text).toList();
    return new Job<>(problem, best -> new TermsView(view("the terms (" + text + ")", best), names));
  }

  private DoubleUnaryOperator wanted() {
    return domain.formula("--function", Objects.requireNonNull(function));
  }

  private Approximation weighted(Approximation plain) {
    Approximation problem = relative ? plain.withRelativeError() : plain;
    return weight == null ? problem : problem.withWeight(domain.formula("--weight", weight));
  }

  private ErrorView view(String means, Approximant best) {
    boolean weighted = weight != null || bands.stream().anyMatch(band -> band.weight() != 1);
    String error = (weighted ? "weighted " : "") + (relative ? "relative " : "") + "error";
    if (function != null) {
      Times times = domain.times();
      return new ErrorView(
          "Best approximation of %s by %s %s".formatted(function, means, times.where()),
          error,
          times,
          best);
    }
    String title =
        "Best approximation of %s by %s".formatted(Words.count(bands.size(), "band"), means);
    return new ErrorView(
        title, error, new Times("", bands.get(bands.size() - 1).to() - bands.get(0).from()), best);
  }

  private static Band band(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 3 || parts.length > 4) {
      throw new IllegalArgumentException(
          "--band takes FROM:TO:GAIN or FROM:TO:GAIN:WEIGHT, such as 0:0.1:1, not '" + text + "'");
    }
    double[] numbers =
        Stream.of(parts).mapToDouble(part -> Converters.number("--band", part)).toArray();
    return Converters.naming(
        "--band " + text,
        () -> new Band(numbers[0], numbers[1], numbers[2], parts.length > 3 ? numbers[3] : 1));
  }
}
