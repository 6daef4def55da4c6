package org.skeletonlp.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Limits;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/** The lines of a model file, with what both formats need to know about them. */
final class ModelLines {
  /** A number whose comma might as well separate thousands. */
  private static final Pattern THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

  private final TextInput text;
  private @Nullable String pushedBack;
  private @Nullable FormatException doubtfulComma;
  private long reported;
  private boolean seenPoint;
  private boolean seenDecimalComma;

  final Numerals numerals = new Numerals();

  /** Whether the file starts with {@link OwnDialect}'s mark. */
  boolean ownDialect;

  /** The model's name, if a comment above it gives one. */
  String problemName = "";

  final Provenance provenance;

  ModelLines(TextInput text) {
    this.text = text;
    provenance = new Provenance(text.source());
  }

  @Nullable String next() throws IOException {
    String line = pushedBack == null ? text.readLine() : pushedBack;
    pushedBack = null;
    return line;
  }

  /** Makes this the current line again. */
  void pushBack(String line) {
    pushedBack = line;
  }

  long number() {
    return text.line();
  }

  /** Makes messages name this line, for a parser that reads ahead. */
  void reportAt(long line) {
    reported = line;
  }

  long reportedLine() {
    return reported > 0 ? reported : number();
  }

  void skipRest() throws IOException {
    text.transferTo(Writer.nullWriter());
  }

  Source source() {
    return text.source();
  }

  /** An error on the current line, at a position that counts from 0, or -1 for none. */
  FormatException error(int position, String cause) {
    return source().error(reportedLine(), position + 1, cause);
  }

  /** An error on the very last line is most likely a cut through that line, so this says so. */
  FormatException withTruncationHint(FormatException e, String endWord) throws IOException {
    if (e.line() < number() || next() != null) {
      return e;
    }
    String hint = "; the file ends here without " + endWord + ", so it may be truncated";
    return source().error(e.line(), e.column(), e.reason() + hint);
  }

  void warn(String template, String... pieces) {
    source().warn(reportedLine(), template, pieces);
  }

  void checkWordLength(int from, int to) throws FormatException {
    if (to - from > Limits.WORD_LENGTH) {
      String cause = "a name or number is over the limit of " + Limits.WORD_LENGTH + " characters";
      throw source().error(number(), from + 1, cause);
    }
  }

  /** Takes note of the decimal mark of a number on the current line. */
  void noteNumber(String line, int from, int to) {
    for (int at = from; at < to; at++) {
      seenPoint |= line.charAt(at) == '.';
      if (line.charAt(at) == ',') {
        noteComma(line.substring(from, to), from);
      }
    }
  }

  /** Refuses "1,500" unless the other numbers show that the file uses decimal commas. */
  void checkDecimalMarks() throws FormatException {
    if (doubtfulComma != null && (seenPoint || !seenDecimalComma)) {
      throw doubtfulComma;
    }
  }

  private void noteComma(String number, int position) {
    if (!THOUSANDS.matcher(number).matches()) {
      seenDecimalComma = true;
    } else if (doubtfulComma == null) {
      String cause =
          "%s is ambiguous: write %s or %s"
              .formatted(
                  Source.quote(number),
                  Decimals.plain(number, 0, number.length()),
                  number.replace(",", ""));
      doubtfulComma = source().error(number(), position + 1, cause);
    }
  }
}
