package org.skeletonlp.cli.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Limits;

/** What may stand between cells. Where several explain a file equally well, the first wins. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES('\t'),
  /** A table of one column. The text layer lets no zero character through. */
  NONE('\0');

  final char character;

  Separator(char character) {
    this.character = character;
  }

  /** Reads rows from lines that have been {@linkplain #prepare prepared}. */
  CsvReader<Row> rows(Reader text, Row row, boolean lenient) {
    return CsvReader.builder()
        .fieldSeparator(character)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(lenient)
        .maxBufferSize(Limits.LINE_LENGTH + 1)
        .build(row, text);
  }

  /** Drops the spaces around quotes, which CSV does not allow, and makes runs of spaces one tab. */
  String prepare(String line) {
    if (this != SPACES && !line.contains(" \"") && !line.contains("\" ")) {
      return line;
    }
    StringBuilder out = new StringBuilder(line.length());
    boolean quoted = false;
    boolean atStart = true;
    boolean wasQuoted = false;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      char plain = this == SPACES && !quoted && Blanks.is(c) ? '\t' : c;
      boolean spare =
          plain == ' '
              ? atStart || (wasQuoted && !quoted)
              : atStart && plain == '\t' && this == SPACES;
      if (!spare) {
        wasQuoted |= atStart && plain == '"';
        quoted ^= wasQuoted && plain == '"';
        atStart = !quoted && plain == character;
        wasQuoted &= !atStart;
        out.append(plain);
      }
    }
    return out.toString();
  }
}
