package org.skeletonlp.bench.report;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.skeletonlp.bench.peer.Quantreg;

/** Numbers and names as the page shows them. */
final class Text {
  static final String MISSING = "–";

  private static final Map<String, String> PEERS =
      Map.ofEntries(
          entry("ojalgo", "ojAlgo"),
          entry("commons-math", "Commons Math"),
          entry("clp", "CLP"),
          entry("clp-dual", "CLP's dual"),
          entry("clp-sifting", "CLP with sifting"),
          entry("glop", "GLOP"),
          entry("highs", "HiGHS"),
          entry("sdlp", "SDLP"),
          entry("rex", "REX"),
          entry("release", "The release"));

  private Text() {}

  /** Three significant digits. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    int decimals = value == 0 ? 0 : Math.max(0, 3 - rounded.precision() + rounded.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  static String count(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,.0f", value) : MISSING;
  }

  static String tiny(double value) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.0e", value);
  }

  static String time(double micros) {
    if (!Double.isFinite(micros)) {
      return MISSING;
    }
    if (micros < 1e3) {
      return micros < 1 ? number(1e3 * micros) + " ns" : number(micros) + " µs";
    }
    return micros < 1e6 ? number(micros / 1e3) + " ms" : number(micros / 1e6) + " s";
  }

  static String peer(String name) {
    return Quantreg.METHODS.contains(name)
        ? "quantreg's " + code(name)
        : PEERS.getOrDefault(name, name);
  }

  static String code(Object text) {
    return "`" + text + "`";
  }

  /** A name that a user chose, which must not turn into markup. */
  static String literal(String name) {
    return Pattern.compile("[^\\p{L}\\p{N} .-]")
        .matcher(name)
        .replaceAll(mark -> "&#" + mark.group().codePointAt(0) + ";");
  }
}
