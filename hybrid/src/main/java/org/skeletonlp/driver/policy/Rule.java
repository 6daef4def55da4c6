package org.skeletonlp.driver.policy;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.hybrid.SkeletonProgress;

/**
 * One built-in reason to hand over.
 *
 * @param text the rule as a user writes it
 * @param reason what the profile says when it fires
 */
record Rule(String text, String reason, Predicate<SkeletonProgress> fires) {
  private static final String NAMES =
      "default, auto, one-iteration, iterations=K, min-gain=X, scans=N, time=D, skeleton-only and"
          + " simplex-only";
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final Map<String, Double> NANOS =
      Map.of("ns", 1.0, "us", 1e3, "µs", 1e3, "μs", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10);

  /** Parses one rule, which is in lower case and has no spaces. */
  static Rule parse(String text) {
    int equals = text.indexOf('=');
    String value = text.substring(equals + 1);
    return switch (text.substring(0, equals < 0 ? text.length() : equals + 1)) {
      case "default", "one-iteration" ->
          new Rule(text, "one iteration is done", p -> p.iterations() >= 1);
      case "auto" ->
          new Rule(text, "auto: the simplex is faster from here", AutoRule::shouldSwitch);
      case "skeleton-only" -> new Rule(text, "", p -> false);
      case "simplex-only" -> new Rule(text, "the policy is simplex-only", p -> true);
      case "iterations=" -> {
        long limit = count(text, value);
        yield reached(text, p -> p.iterations() >= limit);
      }
      case "scans=" -> {
        long limit = count(text, value);
        yield reached(text, p -> p.scans() >= limit);
      }
      case "time=" -> {
        double limit = nanos(text, value);
        yield reached(text, p -> p.nanos() >= limit);
      }
      case "min-gain=" -> {
        if (!value.matches(NUMBER)) {
          throw invalid(text, "needs a number that is not negative, such as 0.5");
        }
        double least = Double.parseDouble(value);
        yield new Rule(text, "the last gain fell below " + text, p -> p.lastGain() < least);
      }
      default -> throw invalid(text, "is unknown; the rules are " + NAMES);
    };
  }

  /** Whether the user left it to the solver to decide if the skeleton runs at all. */
  boolean isAdvisory() {
    return text.equals("default") || text.equals("auto");
  }

  private static Rule reached(String text, Predicate<SkeletonProgress> fires) {
    return new Rule(text, text + " is reached", fires);
  }

  private static long count(String text, String value) {
    if (!value.matches("\\d{1,18}")) {
      throw invalid(text, "needs a whole number that is not negative");
    }
    return Long.parseLong(value);
  }

  private static double nanos(String text, String value) {
    Matcher parts = Pattern.compile("(" + NUMBER + ")(\\D+)").matcher(value);
    Double unit = parts.matches() ? NANOS.get(parts.group(2)) : null;
    if (unit == null) {
      throw invalid(text, "needs a time in ns, us, ms, s or min, such as 5ms");
    }
    return Double.parseDouble(parts.group(1)) * unit;
  }

  private static IllegalArgumentException invalid(String text, String cause) {
    return new IllegalArgumentException("the policy rule '" + text + "' " + cause);
  }
}
