package org.skeletonlp.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.Sense;

/**
 * What a file's comments say of its writer and its objective. The formats leave the constant and
 * the direction open, so a file is read as its writer means it; if that is unknown, with a warning.
 */
final class Provenance {
  /** A writer, known by a comment in a file's header. */
  enum Writer {
    GLPK("\\*\\s*Format:\\s+(Free|Fixed) MPS|\\\\\\*\\s*Problem:.*\\*\\\\"),
    LP_SOLVE("\\*<meta creator='lp_solve.*"),
    HIGHS(".*File written by HiGHS.*"),
    XPRESS(".*FICO Xpress.*|.*Written by Xpress.*"),
    /** CPLEX, Gurobi, MOSEK, SCIP, or PuLP's LP writer, none of which needs a rule of its own. */
    OTHER(
        ".\\s*(ENCODING=|Signature: 0x|LP format - for model|SCIP STATISTICS"
            + "|(Created|Written) by MOSEK).*|\\\\\\*.*\\*\\\\"),
    UNKNOWN("(?!)");

    private final String header;

    Writer(String header) {
      this.header = "(?i)" + header;
    }
  }

  /** No header is this long, and no pattern need be tried on a line of megabytes. */
  private static final int LONGEST_COMMENT = 1000;

  private static final Pattern GLPK_CONSTANT =
      Pattern.compile("(?i)\\\\\\*\\s*constant term\\s*=\\s*(\\S+?)\\s*\\*\\\\");
  private static final Pattern NEGATED =
      Pattern.compile(
          "(?i)origsense='MAX'|Max problem is converted into Min|" + OwnDialect.NEGATED);
  private static final Pattern MAXIMISED =
      Pattern.compile(
          "(?i)maximi[sz]|\\(maximum\\)|(sense|direction|objective)\\W*max|^\\W*max\\W*$");

  private final Source source;
  private Writer writer = Writer.UNKNOWN;
  private @Nullable Comment negated;
  private @Nullable Comment maximised;
  private @Nullable Comment constant;

  Provenance(Source source) {
    this.source = source;
  }

  Writer writer() {
    return writer;
  }

  /** Whether the header shows that a program wrote the file. */
  boolean byProgram() {
    return writer != Writer.UNKNOWN;
  }

  /** Takes a comment above the model's first row, with the character that starts it. */
  void hearHeader(String comment, long line) {
    for (Writer named : Writer.values()) {
      if (named.compareTo(writer) < 0
          && comment.length() <= LONGEST_COMMENT
          && comment.matches(named.header)) {
        writer = named;
      }
    }
    hear(comment, line);
  }

  /** Takes any other comment. */
  void hear(String comment, long line) {
    if (comment.length() > LONGEST_COMMENT) {
      return;
    }
    Matcher term = GLPK_CONSTANT.matcher(comment);
    if (term.matches()) {
      constant = new Comment(line, term.group(1));
    } else if (NEGATED.matcher(comment).find()) {
      negated = new Comment(line, comment);
    } else if (maximised == null && MAXIMISED.matcher(comment).find()) {
      maximised = new Comment(line, comment);
    }
  }

  /** Settles a constant that was read as minus the right-hand side of the objective's row. */
  void settleMpsConstant(ModelDraft draft, boolean ownDialect) {
    if (draft.constant.value() == 0 || ownDialect) {
      return;
    }
    String read = Decimals.format(draft.constant.value());
    if (writer == Writer.LP_SOLVE && draft.sense == Sense.MAXIMIZE) {
      source.warn(
          0,
          "the objective's constant is read as %s, as in the model that lp_solve wrote this from;"
              + " lp_solve itself may read it back with the other sign",
          read);
    } else if (writer == Writer.GLPK || writer == Writer.LP_SOLVE) {
      draft.constant = draft.constant.signed(-1);
    } else if (writer == Writer.UNKNOWN) {
      source.warn(
          0,
          "the objective's constant is read as %s, minus its value in RHS; GLPK and lp_solve give"
              + " it the other sign",
          read);
    }
  }

  /** For an MPS file without OBJSENSE; {@code chosen} is the caller's direction, if any. */
  void warnOfDirection(@Nullable Sense chosen) {
    if (negated != null && chosen != Sense.MINIMIZE) {
      String outcome =
          chosen == null
              ? "the minimum found here is minus that maximum, at the same point"
              : "maximising it now seeks the worst point; leave out --maximize";
      source.warn(negated.line, "the file's writer negated a maximised objective, so " + outcome);
    } else if (chosen == null && maximised != null) {
      source.warn(
          maximised.line,
          "%s is only a comment, so the model is minimised; to maximise, use --maximize (in Java,"
              + " sense) or add the line OBJSENSE MAX",
          maximised.text);
    } else if (chosen == null && writer == Writer.GLPK) {
      source.warn(
          0,
          "GLPK writes no direction in MPS, so the model is minimised; --maximize or --minimize settles it");
    }
  }

  /** GLPK's LP files have the constant only in a comment. */
  void settleLpConstant(ModelDraft draft, Numerals numerals) {
    if (constant == null) {
      return;
    }
    double value = Decimals.parse(constant.text, 0, constant.text.length());
    if (writer == Writer.GLPK && draft.constant.value() == 0 && Double.isFinite(value)) {
      draft.constant = numerals.of(value, constant.text, 0, constant.text.length());
    } else {
      source.warn(
          constant.line,
          "the constant term %s is only in a comment, so it is not added to the objective",
          constant.text);
    }
  }

  private record Comment(long line, String text) {}
}
