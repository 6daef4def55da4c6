package org.skeletonlp.transform.dual;

import java.util.Arrays;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Triplets;
import org.skeletonlp.kernel.Tiles;

/**
 * The finite bounds of a program, numbered as the columns of its dual. Constraint i is row i, and
 * constraint {@code rows + j} is variable j. A constraint's lower side comes before its upper one.
 */
final class Sides {
  /** Tiles are used while they hold at most this many numbers for each non-zero and column. */
  private static final int TILE_ALLOWANCE = 8;

  private final ProgramData program;
  private final int[] first;

  /** By side, its constraint; the complement of that for an upper side. */
  private final int[] owner;

  Sides(ProgramData program) {
    this.program = program;
    int constraints = program.rows() + program.columns();
    first = new int[constraints + 1];
    int[] owners = new int[Math.multiplyExact(2, constraints)];
    int count = 0;
    for (int k = 0; k < constraints; k++) {
      if (Double.isFinite(lower(k))) {
        owners[count++] = k;
      }
      if (Double.isFinite(upper(k))) {
        owners[count++] = ~k;
      }
      first[k + 1] = count;
    }
    owner = Arrays.copyOf(owners, count);
  }

  /** A constraint's sides run from this one up to the next constraint's first. */
  int first(int constraint) {
    return first[constraint];
  }

  int constraint(int side) {
    return owner[side] < 0 ? ~owner[side] : owner[side];
  }

  /** The factor that makes the side read "at least". */
  double sign(int side) {
    return owner[side] < 0 ? -1 : 1;
  }

  double bound(int side) {
    return owner[side] < 0 ? upper(~owner[side]) : lower(owner[side]);
  }

  boolean isOfEquation(int side) {
    return lower(constraint(side)) == upper(constraint(side));
  }

  /** The dual's padded costs. */
  double[] costs() {
    double[] costs = new double[Tiles.padded(owner.length)];
    for (int side = 0; side < owner.length; side++) {
      costs[side] = -sign(side) * bound(side);
    }
    return costs;
  }

  /** The dual's matrix. */
  Matrix normals() {
    int variables = program.columns();
    long dense = (long) variables * Tiles.padded(owner.length);
    long sparse = program.matrix().entries() + Tiles.padded(owner.length);
    if (dense <= Math.min(Tiles.MAX_ENTRIES, TILE_ALLOWANCE * sparse)) {
      Tiles tiles = new Tiles(variables, owner.length);
      writeNormals(tiles::set);
      return new DenseMatrix(tiles);
    }
    Triplets entries = new Triplets();
    writeNormals(entries::add);
    return entries.toMatrix(variables, owner.length);
  }

  private void writeNormals(Sink sink) {
    for (int j = 0; j < program.columns(); j++) {
      int variable = j;
      program.forEachInColumn(j, (row, value) -> write(variable, row, value, sink));
      write(j, program.rows() + j, 1, sink);
    }
  }

  private void write(int variable, int constraint, double value, Sink sink) {
    for (int side = first[constraint]; side < first[constraint + 1]; side++) {
      sink.put(variable, side, sign(side) * value);
    }
  }

  private double lower(int constraint) {
    int variable = constraint - program.rows();
    return variable < 0 ? program.rowBounds().lower(constraint) : program.lowerBound(variable);
  }

  private double upper(int constraint) {
    int variable = constraint - program.rows();
    return variable < 0 ? program.rowBounds().upper(constraint) : program.upperBound(variable);
  }

  private interface Sink {
    void put(int row, int column, double value);
  }
}
