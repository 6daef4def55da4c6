package org.skeletonlp.spark;

import java.io.Serializable;
import org.apache.spark.sql.Row;

/** Turns a table's rows into the columns of a {@link Block}. Bad cells throw, with their names. */
interface RowReader extends Serializable {
  /** The name of the table's column that gives the entries. */
  String vectorName();

  /** How many of the entries are the reader's own, and not the table's. */
  default int addedEntries() {
    return 0;
  }

  /** Whether the row is to be left out, whatever else it holds. */
  default boolean skips(Row row) {
    return false;
  }

  double[] entries(Row row);

  double value(Row row);

  double tag(Row row);

  /** The entries of a row that must have as many as the earlier ones, if that is positive. */
  default double[] entries(Row row, int expected) {
    double[] entries = entries(row);
    if (entries.length == 0) {
      throw new IllegalArgumentException(vectorName() + " is empty");
    }
    if (expected > 0 && entries.length != expected) {
      throw wrongLength(entries.length, expected);
    }
    return entries;
  }

  default IllegalArgumentException wrongLength(int length, int expected) {
    return new IllegalArgumentException(
        "%s has %d entries, but has %d in earlier rows"
            .formatted(vectorName(), length - addedEntries(), expected - addedEntries()));
  }
}
