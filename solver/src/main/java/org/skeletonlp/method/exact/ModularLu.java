package org.skeletonlp.method.exact;

import java.util.Arrays;
import org.skeletonlp.numerics.Effort;

/**
 * Sparse LU factors of a matrix of any shape and rank, modulo a prime. Nothing is rounded, so the
 * pivots are chosen for sparsity alone: singletons first, and then by Markowitz's count.
 */
final class ModularLu {
  final int[] pivotRow;
  final int[] pivotColumn;
  int rank;

  /** The entries of the factors, which is what a solve costs. */
  long entries;

  private final Prime prime;
  private final Effort effort;

  /**
   * The rows that await elimination. Each pivot row stays behind, less its pivot, as a row of U.
   */
  private final Line[] rows;

  /** For each column, the rows that await elimination and have an entry in it. */
  private final Line[] columns;

  private final Line[] multipliers;
  private final long[] inversePivot;
  private final boolean[] rowDone;

  /** Rows, and columns as ~j, that had one entry when they were listed. */
  private final Line singletons = new Line(8);

  /** The rows and the columns that may still have entries, likewise. */
  private final Line open;

  /** For each column, one more than its place in the row that is being changed. */
  private final int[] place;

  /** Takes over rows of non-zero {@linkplain Prime factors}. */
  ModularLu(Line[] rows, int width, Prime prime, Effort effort) {
    this.rows = rows;
    this.prime = prime;
    this.effort = effort;
    int most = Math.min(rows.length, width);
    pivotRow = new int[most];
    pivotColumn = new int[most];
    inversePivot = new long[most];
    multipliers = new Line[most];
    rowDone = new boolean[rows.length];
    place = new int[width];
    open = new Line(rows.length + width);
    columns = new Line[width];
    Arrays.setAll(columns, j -> new Line(4));
    for (int i = 0; i < rows.length; i++) {
      effort.spend(20 + 10L * rows[i].size);
      for (int at = 0; at < rows[i].size; at++) {
        columns[rows[i].index[at]].add(i, 0);
      }
    }
    for (int line = -width; line < rows.length; line++) {
      open.add(line, 0);
      noteSingleton(line);
    }
    while (rank < most && pivot()) {
      rank++;
    }
  }

  private int count(int line) {
    return line < 0 ? columns[~line].size : rowDone[line] ? 0 : rows[line].size;
  }

  private void noteSingleton(int line) {
    if (count(line) == 1) {
      singletons.add(line, 0);
    }
  }

  /** Makes one pivot, unless no entry is left. */
  private boolean pivot() {
    while (singletons.size > 0) {
      int line = singletons.index[--singletons.size];
      if (count(line) == 1) {
        eliminate(line, shortestAcross(line));
        return true;
      }
    }
    effort.spend(4L * open.size);
    int best = 0;
    long least = Long.MAX_VALUE;
    int shortest = Integer.MAX_VALUE;
    for (int at = open.size - 1; at >= 0; at--) {
      int line = open.index[at];
      int count = count(line);
      if (count == 0) {
        open.remove(at);
      } else if (count < shortest || (count == shortest && count <= 4)) {
        shortest = count;
        long fill = (count - 1L) * (count(shortestAcross(line)) - 1);
        if (fill < least) {
          least = fill;
          best = line;
        }
      }
    }
    if (open.size > 0) {
      eliminate(best, shortestAcross(best));
    }
    return open.size > 0;
  }

  /** The shortest of the lines that cross this one in an entry. */
  private int shortestAcross(int line) {
    Line entriesOf = line < 0 ? columns[~line] : rows[line];
    int best = 0;
    for (int at = 0; at < entriesOf.size; at++) {
      int across = line < 0 ? entriesOf.index[at] : ~entriesOf.index[at];
      best = at == 0 || count(across) < count(best) ? across : best;
    }
    return best;
  }

  private void eliminate(int line, int across) {
    int row = Math.max(line, across);
    int column = ~Math.min(line, across);
    Line source = rows[row];
    rowDone[row] = true;
    for (int at = 0; at < source.size; at++) {
      unlist(row, source.index[at]);
    }
    long inverse = prime.invert(source.remove(source.find(column)));
    Line below = columns[column];
    columns[column] = new Line(0);
    for (int at = 0; at < below.size; at++) {
      int i = below.index[at];
      effort.spend(20 + 3L * rows[i].size + 6L * source.size);
      below.value[at] = prime.times(rows[i].remove(rows[i].find(column)), inverse);
      subtract(i, below.value[at], source);
      noteSingleton(i);
    }
    pivotRow[rank] = row;
    pivotColumn[rank] = column;
    inversePivot[rank] = inverse;
    multipliers[rank] = below;
    entries += 1 + below.size + source.size;
    effort.spend(400);
  }

  private void subtract(int row, long multiplier, Line source) {
    if (source.size == 0) {
      return;
    }
    Line target = rows[row];
    for (int at = 0; at < target.size; at++) {
      place[target.index[at]] = at + 1;
    }
    for (int at = 0; at < source.size; at++) {
      int j = source.index[at];
      long change = prime.times(source.value[at], multiplier);
      if (place[j] > 0) {
        target.value[place[j] - 1] = prime.minus(target.value[place[j] - 1], change);
      } else {
        target.add(j, prime.minus(0, change));
        columns[j].add(row, 0);
      }
    }
    for (int at = target.size - 1; at >= 0; at--) {
      place[target.index[at]] = 0;
      if (target.value[at] == 0) {
        unlist(row, target.index[at]);
        target.remove(at);
      }
    }
  }

  private void unlist(int row, int column) {
    effort.spend(5 + columns[column].size / 2);
    columns[column].remove(columns[column].find(row));
    noteSingleton(~column);
  }

  /** Solves {@code Ax = b} for a square matrix of full rank, and overwrites b. */
  void solve(long[] b, long[] x) {
    for (int k = 0; k < rank; k++) {
      scatter(b[pivotRow[k]], multipliers[k], b);
    }
    for (int k = rank - 1; k >= 0; k--) {
      long rest = gather(b[pivotRow[k]], rows[pivotRow[k]], x);
      x[pivotColumn[k]] = prime.times(rest, inversePivot[k]);
    }
  }

  /** Solves {@code A'y = c} likewise, and overwrites c. */
  void solveTransposed(long[] c, long[] y) {
    for (int k = 0; k < rank; k++) {
      y[pivotRow[k]] = prime.times(c[pivotColumn[k]], inversePivot[k]);
      scatter(y[pivotRow[k]], rows[pivotRow[k]], c);
    }
    for (int k = rank - 1; k >= 0; k--) {
      y[pivotRow[k]] = gather(y[pivotRow[k]], multipliers[k], y);
    }
  }

  private void scatter(long weight, Line line, long[] into) {
    for (int at = 0; weight != 0 && at < line.size; at++) {
      int to = line.index[at];
      into[to] = prime.minus(into[to], prime.times(weight, line.value[at]));
    }
  }

  private long gather(long start, Line line, long[] from) {
    long rest = start;
    for (int at = 0; at < line.size; at++) {
      rest = prime.minus(rest, prime.times(from[line.index[at]], line.value[at]));
    }
    return rest;
  }
}
