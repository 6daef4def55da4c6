package org.skeletonlp.cli.command;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.problems.Loss;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the words of options into values. */
final class Converters {
  private static final int MOST_QUANTILES = 10_000;

  private Converters() {}

  /** The constant whose name the text spells in any case, with hyphens for underscores. */
  static <E extends Enum<E>> E choice(String option, String text, Class<E> type) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return constant;
      }
      names.add(name);
    }
    throw new IllegalArgumentException(
        "%s takes one of %s, not '%s'".formatted(option, String.join(", ", names), text));
  }

  static Norm norm(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "2", "l2" -> Norm.EUCLIDEAN;
      case "1", "l1" -> Norm.ONE;
      case "inf", "linf" -> Norm.MAX;
      default -> choice("--norm", text, Norm.class);
    };
  }

  /** One loss, or one for each of several quantiles. */
  static List<Loss> losses(String text) {
    String name = text.replace(" ", "").toLowerCase(Locale.ROOT);
    if (name.startsWith("quantile=")) {
      String list = name.substring(name.indexOf('=') + 1);
      double[] quantiles = list.contains(":") ? steps(list) : numbers("--loss", list);
      return naming(
          "--loss", () -> Arrays.stream(quantiles).distinct().mapToObj(Loss::quantile).toList());
    }
    return switch (name) {
      case "l1" -> List.of(Loss.L1);
      case "minimax" -> List.of(Loss.MINIMAX);
      default ->
          throw new IllegalArgumentException(
              "--loss takes l1, minimax, or a quantile such as quantile=0.9, not '" + text + "'");
    };
  }

  /** Counts in decimals, so that three steps of 0.1 are 0.3. */
  private static double[] steps(String range) {
    double[] parts =
        Arrays.stream(range.split(":", -1)).mapToDouble(part -> number("--loss", part)).toArray();
    double count = parts.length == 3 ? Math.floor((parts[1] - parts[0]) / parts[2] + 1e-9) : -1;
    if (!(count >= 0 && count < MOST_QUANTILES)) {
      throw new IllegalArgumentException(
          "--loss: '%s' must be FROM:TO:STEP, as 0.1:0.9:0.05 is, with at most %d quantiles"
              .formatted(range, MOST_QUANTILES));
    }
    return Stream.iterate(BigDecimal.valueOf(parts[0]), BigDecimal.valueOf(parts[2])::add)
        .limit((long) count + 1)
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  /** Numbers joined by commas, each of which may be a formula such as {@code pi/2}. */
  static double[] numbers(String option, String text) {
    return naming(option, () -> Formulas.constants(text));
  }

  static double number(String option, String text) {
    double[] numbers = numbers(option, text);
    if (numbers.length != 1) {
      throw new IllegalArgumentException(
          option + ": '" + text + "' must be one number, with a decimal point if it needs one");
    }
    return numbers[0];
  }

  /** Adds the option's name to any complaint about its value. */
  static <T> T naming(String option, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException invalid) {
      throw new IllegalArgumentException(option + ": " + invalid.getMessage(), invalid);
    }
  }

  /** A number with a unit of time; a bare number is seconds. */
  static final class Time implements ITypeConverter<Duration> {
    private static final Pattern FORM =
        Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*(\\p{L}*)");
    private static final Map<String, Double> NANOS =
        Map.of(
            "ns", 1.0, "us", 1e3, "µs", 1e3, "ms", 1e6, "", 1e9, "s", 1e9, "m", 6e10, "min", 6e10,
            "h", 3.6e12);

    @Override
    public Duration convert(String text) {
      Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
      Double unit = parts.matches() ? NANOS.get(parts.group(2)) : null;
      if (unit == null) {
        throw new TypeConversionException(
            "'" + text + "' is not a time such as 30 (seconds), 250ms, 5min or 1h");
      }
      return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * unit));
    }
  }

  /** The name of a character encoding. */
  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name.strip());
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'" + name + "' is not an encoding such as UTF-8, windows-1252 or Shift_JIS");
      }
    }
  }
}
