package org.skeletonlp.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Limits;
import org.skeletonlp.formats.text.Source;

/** Finds where the model starts, below any comments and titles, and which format it has. */
final class FormatDetection {
  static final String LP_SOLVE_FORMAT =
      "this looks like the LP format of lp_solve; the CPLEX LP format has no ';' after a statement."
          + " Convert it with: lp_solve -parse_only MODEL.lp -wfmps MODEL.mps";

  private static final Pattern MPS_START = opening("name|rows|objsen[sc]e|objname");
  private static final Pattern LP_START = opening("(min|max)(imi[sz]e|imum)?");

  /** Lines that belong to a model, so that skipping them as a title would change it. */
  private static final Pattern INSIDE =
      Pattern.compile("(?i)^(subject\\s+to|such\\s+that|s\\.?t\\.?|bounds|columns)\\b|[<>]=|=[<>]");

  private static final Pattern PROBLEM_NAME = Pattern.compile("(?i)\\\\\\s*Problem name\\s*:\\s*");

  private FormatDetection() {}

  /** The format that a file's ending stands for, if any. */
  static @Nullable ModelFormat byName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return plain.endsWith(".mps") ? ModelFormat.MPS : plain.endsWith(".lp") ? ModelFormat.LP : null;
  }

  /** Leaves the model's first line as the next one, and returns its format. */
  static ModelFormat skipToModel(ModelLines lines) throws IOException {
    List<Title> titles = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Blanks.strip(line);
      if (text.isEmpty()) {
        continue;
      }
      if (text.startsWith("*") || text.startsWith("\\")) {
        readComment(text, lines);
        continue;
      }
      ModelFormat format = startedBy(text);
      boolean inside = INSIDE.matcher(text).find();
      if (endsWithSemicolon(text) && (format == ModelFormat.LP || inside || text.contains("*/"))) {
        throw lines.error(-1, LP_SOLVE_FORMAT);
      }
      if (format != null) {
        for (Title title : titles) {
          lines.source().warn(title.line, "skipped %s as a title", title.text);
        }
        lines.pushBack(line);
        return format;
      }
      titles.add(new Title(lines.number(), text));
      if (titles.size() > Limits.TITLE_LINES || inside) {
        break;
      }
    }
    if (titles.isEmpty()) {
      throw lines.source().error(0, 0, "the file holds no model");
    }
    String cause =
        "expected NAME or ROWS (MPS), or Minimize or Maximize (LP format), but found "
            + Source.quote(titles.get(0).text);
    throw lines.source().error(titles.get(0).line, 0, cause);
  }

  /** Whether a line ends in a semicolon that is in no comment of either LP format. */
  static boolean endsWithSemicolon(String line) {
    int at = line.indexOf(';');
    if (at < 0 || line.lastIndexOf('\\', at) >= 0) {
      return false;
    }
    String rest = Blanks.strip(line.substring(at + 1));
    return rest.isEmpty() || rest.endsWith(";") || rest.startsWith("//") || rest.startsWith("/*");
  }

  private static void readComment(String text, ModelLines lines) throws FormatException {
    lines.ownDialect |= OwnDialect.isMark(text, lines);
    Matcher name = PROBLEM_NAME.matcher(text);
    if (name.lookingAt()) {
      lines.problemName = text.substring(name.end());
    }
    lines.provenance.hearHeader(text, lines.number());
  }

  private static @Nullable ModelFormat startedBy(String text) {
    if (MPS_START.matcher(text).lookingAt()) {
      return ModelFormat.MPS;
    }
    return LP_START.matcher(text).lookingAt() ? ModelFormat.LP : null;
  }

  private static Pattern opening(String words) {
    return Pattern.compile("(?i)(" + words + ")(?=$|[\\h:+\\-\\\\])");
  }

  private record Title(long line, String text) {}
}
