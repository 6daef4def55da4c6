package org.skeletonlp.columns;

import org.jspecify.annotations.Nullable;

/**
 * A column source threw, or offered a column that is not valid. The message says which and where.
 */
public final class ColumnSourceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Describes the fault, with the source's own exception if it threw one. */
  public ColumnSourceException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
