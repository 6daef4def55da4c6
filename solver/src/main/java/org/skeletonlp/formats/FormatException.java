package org.skeletonlp.formats;

import java.io.IOException;

/** A file's content cannot be used. The message is {@code file:line:column: reason}. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final int column;
  private final String reason;

  /** Creates the exception. Lines and columns count from 1, and 0 leaves them out. */
  public FormatException(String file, long line, int column, String reason) {
    super(file + (line > 0 ? ":" + line + (column > 0 ? ":" + column : "") : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** Returns the name of the file or stream. */
  public String file() {
    return file;
  }

  /** Returns the line, from 1, or 0 if the fault is the whole file's. */
  public long line() {
    return line;
  }

  /**
   * Returns the character or the table cell in the line, from 1, or 0 if the fault is the whole
   * line's.
   */
  public int column() {
    return column;
  }

  /** Returns what is wrong, without the place. */
  public String reason() {
    return reason;
  }
}
