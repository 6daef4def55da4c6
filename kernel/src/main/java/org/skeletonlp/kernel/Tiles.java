package org.skeletonlp.kernel;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Dense columns in tiles. A tile holds {@link #WIDTH} columns row after row, so a pass reads memory
 * once and in order, with vector lanes across columns. Columns that pad the last tile are zero.
 * Storage only grows. Serializable, so that Spark can spill them to disk.
 */
public final class Tiles implements Serializable {
  private static final long serialVersionUID = 1;

  /** Columns in a tile. */
  public static final int WIDTH = 32;

  /** The most entries, padding included, that one Java array can hold. */
  public static final long MAX_ENTRIES = Integer.MAX_VALUE - 64;

  /** The most that a column is enlarged by. One that is smaller still is lost beside the others. */
  static final double MAX_ENLARGEMENT = 0x1p40;

  /** The bits of a double that leave the power of two at or below it. */
  static final long EXPONENT_BITS = 0x7FFL << 52;

  private double[] data;
  private int rows;
  private int columns;

  public Tiles(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    data = new double[entries(rows, columns)];
  }

  /** Rounds a number of columns up to whole tiles. */
  public static int padded(int columns) {
    return (columns + WIDTH - 1) & -WIDTH;
  }

  /**
   * The power of two that brings the sum of a column's sizes to between an eighth and a quarter of
   * the number of rows; or 1 if the column is larger than that.
   */
  public static double enlargement(double size, int rows) {
    double wanted = Math.max(1, Math.min(MAX_ENLARGEMENT, 0.25 * rows / size));
    return Double.longBitsToDouble(Double.doubleToRawLongBits(wanted) & EXPONENT_BITS);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The storage: entry (i, j) is at {@code offset(j) + i * WIDTH}. */
  public double[] data() {
    return data;
  }

  public int offset(int column) {
    return (column & -WIDTH) * rows + (column & (WIDTH - 1));
  }

  public double get(int row, int column) {
    return data[offset(column) + row * WIDTH];
  }

  public void set(int row, int column, double value) {
    data[offset(column) + row * WIDTH] = value;
  }

  public void getColumn(int column, double[] into) {
    for (int i = 0, at = offset(column); i < rows; i++, at += WIDTH) {
      into[i] = data[at];
    }
  }

  public void setColumn(int column, double[] values) {
    for (int i = 0, at = offset(column); i < rows; i++, at += WIDTH) {
      data[at] = values[i];
    }
  }

  /** Adds factor times a column to sum. */
  public void addColumn(int column, double factor, double[] sum) {
    for (int i = 0, at = offset(column); i < rows; i++, at += WIDTH) {
      sum[i] += factor * data[at];
    }
  }

  public double dot(int column, double[] y) {
    double sum = 0;
    for (int i = 0, at = offset(column); i < rows; i++, at += WIDTH) {
      sum += y[i] * data[at];
    }
    return sum;
  }

  /** Drops the columns from a tile boundary on. */
  public void truncate(int kept) {
    columns = kept;
  }

  /** Drops every column. */
  public void clear(int newRows) {
    rows = newRows;
    columns = 0;
  }

  /** Takes a shape whose entries are about to be written. Only the padding is made zero. */
  public void reshape(int newRows, int newColumns) {
    resize(newRows, newColumns);
    if ((columns & (WIDTH - 1)) != 0) {
      int end = entries(rows, columns);
      Arrays.fill(data, end - rows * WIDTH, end, 0);
    }
  }

  /** Takes a shape whose entries are all about to be written, the padding too. */
  public void resize(int newRows, int newColumns) {
    int end = entries(newRows, newColumns);
    rows = newRows;
    columns = newColumns;
    data = end > data.length ? new double[end] : data;
  }

  /** Adds a column of zeros and returns its index. */
  public int append() {
    if ((columns & (WIDTH - 1)) == 0) {
      int end = entries(rows, columns + 1);
      if (end > data.length) {
        data = Arrays.copyOf(data, (int) Math.min(MAX_ENTRIES, end + (long) end / 2));
      }
      Arrays.fill(data, columns * rows, end, 0);
    }
    return columns++;
  }

  /** Adds whole tiles of other, or its last ones. This must end on a tile boundary. */
  public void appendAll(Tiles other, int from, int to) {
    int added = to - from;
    int end = entries(rows, columns + added);
    if (end > data.length) {
      data = Arrays.copyOf(data, end);
    }
    System.arraycopy(other.data, from * rows, data, columns * rows, end - columns * rows);
    columns += added;
  }

  private static int entries(int rows, int columns) {
    long entries = (long) rows * ((columns + WIDTH - 1L) & -WIDTH);
    if (entries > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "a dense matrix of %d x %d exceeds the limit of %d entries; use a sparse matrix or a column source"
              .formatted(rows, columns, MAX_ENTRIES));
    }
    return (int) entries;
  }
}
