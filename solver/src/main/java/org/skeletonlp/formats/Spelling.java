package org.skeletonlp.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import org.skeletonlp.formats.text.Decimals;

/** Percent-encodes what a format, or one tool's reader of it, does not allow in a name. */
final class Spelling {
  private static final String LP_SYMBOLS = "!\"#$&(),.?@_'`{}|~";
  private static final String LP_SOLVE_SYMBOLS = "_[]{}.&#$~'@^";

  /** C's strtod takes these for the start of a number. */
  private static final Pattern NUMBER_WORD = Pattern.compile("(?i)inf|nan");

  private static final Pattern EXPONENT = Pattern.compile("[eE]([\\deE]|$)");
  private static final Pattern LP_SOLVE_WORD =
      Pattern.compile(
          "(?i)(min|max)(imi[sz]e|imum)?|int(eger)?|bin(ary)?|sec|sin|sos[12]?|free|inf.*");

  private Spelling() {}

  /** The spelling of a file for no tool in particular. */
  static String plain(String name, ModelFormat format) {
    return format == ModelFormat.MPS ? mps(name, false) : lp(name, "", false);
  }

  static String mps(String name, boolean reserved) {
    boolean comment = name.startsWith("*") || name.startsWith("$");
    return OwnDialect.encode(name, c -> c != '\'', reserved || comment);
  }

  static String lp(String name, String barred, boolean reserved) {
    boolean misleads =
        Decimals.isDigit(name.charAt(0))
            || ".,(".indexOf(name.charAt(0)) >= 0
            || Decimals.isInfinity(name)
            || name.equalsIgnoreCase("free")
            || LpSection.named(name) != null
            || LpSection.opensPair(name);
    String out = name.endsWith(",") ? barred + "," : barred;
    return OwnDialect.encode(
        name,
        c -> Character.isLetterOrDigit(c) || (LP_SYMBOLS.indexOf(c) >= 0 && out.indexOf(c) < 0),
        reserved || misleads);
  }

  /** Here a name must start with a letter, so one that does not, once encoded, gets an n. */
  static String lpSolve(String name) {
    String encoded =
        OwnDialect.encode(
            name,
            c -> Character.isLetterOrDigit(c) || LP_SOLVE_SYMBOLS.indexOf(c) >= 0,
            !Character.isLetter(name.charAt(0)) || LP_SOLVE_WORD.matcher(name).matches());
    // No encoding has a percent sign before an underscore, so no two names become one.
    return encoded.startsWith("%") ? "n%_" + encoded : encoded;
  }

  /** Whether a name that the LP format allows is something else to this tool. */
  static boolean troublesLp(Tool tool, String name) {
    return switch (tool) {
      case HIGHS -> NUMBER_WORD.matcher(name).lookingAt();
      case CPLEX -> EXPONENT.matcher(name).lookingAt();
      case GUROBI -> name.startsWith(")");
      case CLP, GLPK, LP_SOLVE -> false;
    };
  }

  /** Whether a name that MPS allows is something else to this tool. */
  static boolean troublesMps(Tool tool, String name) {
    return switch (tool) {
      case HIGHS ->
          MpsSection.named(name.toUpperCase(Locale.ROOT)) != null
              || name.equals(MpsWriter.BOUND_SET);
      case CLP -> name.equals("+") || name.equals("-");
      case GLPK, LP_SOLVE, CPLEX, GUROBI -> false;
    };
  }
}
