package org.skeletonlp.cli.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.skeletonlp.model.Profile;

/** Prints answers for people at a terminal. */
public final class TextOutput {
  private static final int MOST_ROWS = 50;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private TextOutput() {}

  public static void print(Result result, boolean fullProfile, PrintWriter out) {
    out.println(printable(result.wording().title()));
    out.println();
    for (Result.Line line : result.summary()) {
      out.println(line.label() + ": " + printable(line.text()));
    }
    for (Listing listing : result.shown()) {
      print(listing, out);
    }
    Profile profile = result.outcome().profile();
    StageListing stages = new StageListing(profile);
    print(fullProfile ? stages.full() : stages.brief(), out);
    out.println();
    if (fullProfile) {
      out.println("Switchover: " + profile.switchReason());
      out.println("Total time: " + Numbers.duration((double) profile.nanos()));
    }
    out.println("Kernel: " + profile.kernel());
  }

  /** Prints a blank line and the table, with text aligned left and numbers right. */
  public static void print(Listing listing, PrintWriter out) {
    if (listing.rows() == 0) {
      return;
    }
    int shown = Math.min(listing.rows(), MOST_ROWS);
    StringBuilder[] lines = new StringBuilder[shown + 1];
    for (int line = 0; line <= shown; line++) {
      lines[line] = new StringBuilder();
    }
    for (Column.Scalar column : listing.flatColumns()) {
      append(column, lines);
    }
    out.println();
    for (StringBuilder line : lines) {
      out.println(line.toString().stripTrailing());
    }
    if (shown < listing.rows()) {
      out.println(
          "  ... and " + (listing.rows() - shown) + " more; --output and --json give them all");
    }
  }

  /** Text from a file must not be able to steer the terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  private static void append(Column.Scalar column, StringBuilder[] lines) {
    String[] cells = new String[lines.length];
    for (int line = 0; line < lines.length; line++) {
      cells[line] = printable(line == 0 ? column.name() : column.shown(line - 1));
    }
    if (Arrays.stream(cells).skip(1).allMatch(String::isEmpty)) {
      return;
    }
    int width = Arrays.stream(cells).mapToInt(String::length).max().orElse(0);
    for (int line = 0; line < lines.length; line++) {
      String padding = " ".repeat(width - cells[line].length());
      lines[line]
          .append("  ")
          .append(column instanceof Column.Text ? cells[line] + padding : padding + cells[line]);
    }
  }
}
