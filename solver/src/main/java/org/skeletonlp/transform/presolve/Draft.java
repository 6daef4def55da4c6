package org.skeletonlp.transform.presolve;

import static org.skeletonlp.transform.presolve.Lines.END;

import java.util.Arrays;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Tolerance;

/** A minimisation that can be edited, and that notes which lines each edit touches. */
final class Draft {

  final Lines rows;
  final Lines columns;
  final double[] cost;

  /** Whether what {@link Implications} knows of a row is still true. */
  final boolean[] summarized;

  double[] value;
  double constant;

  /** Entries visited, which bounds the time that presolve may take. */
  private long work;

  private final Checkpoint checkpoint;

  private int entries;

  Draft(ProgramData program, Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    SparseMatrix matrix = program.matrix().sparse();
    int capacity = (int) matrix.entries() + program.rows() + 16;
    rows = new Lines(program.rows(), program.rowBounds(), capacity);
    columns = new Lines(program.columns(), program.bounds(), capacity);
    cost = Arrays.copyOf(program.objective().costs(), program.columns());
    constant = program.objectiveConstant();
    summarized = new boolean[program.rows()];
    value = new double[capacity];
    for (int j = program.columns() - 1; j >= 0; j--) {
      insertColumn(matrix, j);
    }
  }

  private void insertColumn(SparseMatrix matrix, int j) {
    checkpoint.spend(matrix.start[j + 1] - matrix.start[j]);
    for (int at = matrix.start[j + 1] - 1; at >= matrix.start[j]; at--) {
      insert(matrix.index[at], j, matrix.value[at]);
    }
  }

  static double sum(double a, double b) {
    return Math.abs(a + b) < Tolerance.CANCELLED_SUM * Math.abs(a) ? 0 : a + b;
  }

  /** Counts entries visited. */
  void spend(int visited) {
    work += visited;
    checkpoint.spend(visited);
  }

  long work() {
    return work;
  }

  /** The entry at this place, or {@code END}. */
  int find(int row, int column) {
    boolean alongRow = rows.size[row] < columns.size[column];
    Lines along = alongRow ? rows : columns;
    int[] across = alongRow ? columns.owner : rows.owner;
    int wanted = alongRow ? column : row;
    int entry = along.first[alongRow ? row : column];
    int visited = 0;
    while (entry != END && across[entry] != wanted) {
      entry = along.next[entry];
      visited++;
    }
    spend(visited);
    return entry;
  }

  void add(int row, int column, double amount) {
    int entry = find(row, column);
    if (entry == END) {
      insert(row, column, amount);
    } else {
      value[entry] = sum(value[entry], amount);
      if (value[entry] == 0) {
        delete(entry);
      }
    }
    touchRow(row);
    touchColumn(column);
  }

  /** Subtracts a multiple of an equation from the objective. */
  void priceOut(int row, double dual) {
    if (dual != 0) {
      constant += dual * rows.lower[row];
      for (int e = rows.first[row]; e != END; e = rows.next[e]) {
        int column = columns.owner[e];
        cost[column] = sum(cost[column], -dual * value[e]);
        touchColumn(column);
      }
      spend(rows.size[row]);
    }
  }

  void shiftRow(int row, double amount) {
    rows.lower[row] = sum(rows.lower[row], amount);
    rows.upper[row] = sum(rows.upper[row], amount);
    touchRow(row);
  }

  void setRowBounds(int row, double lower, double upper) {
    rows.lower[row] = lower;
    rows.upper[row] = upper;
    touchRow(row);
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      columns.changed[columns.owner[e]] = true;
    }
    spend(rows.size[row]);
  }

  void setColumnBounds(int column, double lower, double upper) {
    columns.lower[column] = lower;
    columns.upper[column] = upper;
    columns.changed[column] = true;
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      touchRow(rows.owner[e]);
    }
    spend(columns.size[column]);
  }

  void removeRow(int row) {
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      delete(e);
    }
    rows.remove(row);
  }

  void removeColumn(int column) {
    for (int e = columns.first[column]; e != END; e = columns.next[e]) {
      delete(e);
    }
    columns.remove(column);
  }

  /** A copy of a row's entries. */
  Line row(int row) {
    return line(rows, row, columns);
  }

  /** A copy of a column's entries. */
  Line column(int column) {
    return line(columns, column, rows);
  }

  ProgramData toProgram(int[] keptRows, int[] keptColumns) {
    int[] place = new int[columns.count()];
    double[] costs = new double[Tiles.padded(keptColumns.length)];
    int[] start = new int[keptColumns.length + 1];
    for (int k = 0; k < keptColumns.length; k++) {
      costs[k] = cost[keptColumns[k]];
      place[keptColumns[k]] = start[k];
      start[k + 1] = start[k] + columns.size[keptColumns[k]];
    }
    int[] index = new int[start[keptColumns.length]];
    double[] values = new double[index.length];
    for (int k = 0; k < keptRows.length; k++) {
      writeRow(keptRows[k], k, place, index, values);
    }
    return new ProgramData(
        new SparseMatrix(keptRows.length, start, index, values),
        new Objective(Sense.MINIMIZE, costs, constant),
        rows.bounds(keptRows),
        columns.bounds(keptColumns),
        Names.NONE);
  }

  /** Appends a row, under its new index, to compressed columns that end at these places. */
  private void writeRow(int row, int newIndex, int[] place, int[] index, double[] values) {
    checkpoint.spend(rows.size[row]);
    for (int e = rows.first[row]; e != END; e = rows.next[e]) {
      int at = place[columns.owner[e]]++;
      index[at] = newIndex;
      values[at] = value[e];
    }
  }

  private Line line(Lines along, int line, Lines across) {
    Line copy = new Line(along.size[line]);
    for (int e = along.first[line], k = 0; e != END; e = along.next[e], k++) {
      copy.index[k] = across.owner[e];
      copy.value[k] = value[e];
    }
    return copy;
  }

  private void insert(int row, int column, double entry) {
    if (entries == value.length) {
      value = Arrays.copyOf(value, entries + entries / 2);
      rows.grow(value.length);
      columns.grow(value.length);
    }
    value[entries] = entry;
    rows.link(entries, row);
    columns.link(entries++, column);
  }

  private void delete(int entry) {
    rows.unlink(entry);
    columns.unlink(entry);
    touchRow(rows.owner[entry]);
    touchColumn(columns.owner[entry]);
  }

  private void touchRow(int row) {
    rows.changed[row] = true;
    summarized[row] = false;
  }

  /** A column with one entry bounds that row's dual, and may have stopped doing so with two. */
  private void touchColumn(int column) {
    columns.changed[column] = true;
    if (columns.size[column] <= 2) {
      for (int e = columns.first[column]; e != END; e = columns.next[e]) {
        touchRow(rows.owner[e]);
      }
    }
  }
}
