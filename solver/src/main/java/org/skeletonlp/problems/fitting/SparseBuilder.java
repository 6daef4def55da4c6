package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Tiles;

/** Fills a sparse matrix column by column, each in the order of its rows. */
public final class SparseBuilder {
  private final Entries entries = new Entries();
  private int[] start = new int[16];
  private int columns;

  /** Makes room for this many entries in all. */
  public SparseBuilder reserve(long count) {
    entries.reserve(Math.toIntExact(count));
    return this;
  }

  public void add(int row, double value) {
    if (value != 0) {
      entries.add(row, value);
    }
  }

  /** Adds a multiple of another matrix's column. */
  void add(Matrix from, int j, double factor) {
    if (from instanceof SparseMatrix sparse) {
      for (int at = sparse.start[j]; at < sparse.start[j + 1]; at++) {
        add(sparse.index[at], factor * sparse.value[at]);
      }
    } else {
      Tiles tiles = ((DenseMatrix) from).tiles();
      for (int i = 0; i < from.rows(); i++) {
        add(i, factor * tiles.get(i, j));
      }
    }
  }

  public void endColumn() {
    start = columns + 1 < start.length ? start : Arrays.copyOf(start, 2 * start.length);
    start[++columns] = entries.count;
  }

  public SparseMatrix build(int rows) {
    boolean full = entries.count == entries.index.length;
    return new SparseMatrix(
        rows,
        Arrays.copyOf(start, columns + 1),
        full ? entries.index : Arrays.copyOf(entries.index, entries.count),
        full ? entries.value : Arrays.copyOf(entries.value, entries.count));
  }
}
