package org.skeletonlp.cli.table;

import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;

/** Where a table's rows stand in its file. It can outlive the table's cells. */
public final class Lines {
  private final Source source;
  private final long[] lines;

  Lines(Source source, long[] lines) {
    this.source = source;
    this.lines = lines;
  }

  public int rows() {
    return lines.length;
  }

  long of(int row) {
    return lines[row];
  }

  /** An error that names a row's line. */
  public FormatException error(int row, String cause) {
    return source.error(lines[row], 0, cause);
  }

  /** An error that names the file. */
  public FormatException error(String cause) {
    return source.error(0, 0, cause);
  }
}
