package org.skeletonlp.transform.dual;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.TallMatrix;
import org.skeletonlp.data.Triplets;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/** Writes the dual of a program, with a column for each of its {@link Sides}. Reusable. */
final class DualWriter {
  /** Tiles are used while they hold at most this many numbers for each non-zero and column. */
  private static final int TILE_ALLOWANCE = 8;

  /** In doubles: 2 MB. */
  private static final int LIGHT = 1 << 18;

  private static final int ROWS_AT_A_TIME = 1024;

  private final Sides sides;
  private final Checkpoint checkpoint;
  private final Tiles tiles = new Tiles(0, 0);
  private final DenseMatrix dense = new DenseMatrix(tiles);
  private double[] costs = new double[0];
  private double[] target = new double[0];

  /** The last dual in tiles, whose parts are the fields above. */
  private ProgramData tiled = ProgramData.EMPTY;

  DualWriter(Sides sides, Checkpoint checkpoint) {
    this.sides = sides;
    this.checkpoint = checkpoint;
  }

  /** The next call overwrites the result. */
  ProgramData write(ProgramData primal) {
    int rows = primal.rows();
    int padded = Tiles.padded(sides.count());
    double sign = primal.objective().sign();
    double constant = -sign * primal.objectiveConstant();
    if (costs.length < padded
        || target.length != primal.columns()
        || tiled.matrix() != dense
        || tiled.objectiveConstant() != constant) {
      costs = costs.length < padded ? new double[padded] : costs;
      target = new double[primal.columns()];
      tiled = dual(dense, constant);
    }
    for (int j = 0; j < target.length; j++) {
      target[j] = 0 - sign * primal.objective().costs()[j];
    }
    long room = Math.min(Tiles.MAX_ENTRIES, TILE_ALLOWANCE * (primal.matrix().entries() + padded));
    boolean inTiles = (long) target.length * padded <= room;
    primal.rowBounds().copySide(true, rows, costs);
    Arrays.fill(costs, rows, padded, 0);
    if (inTiles) {
      transpose(primal.matrix());
    }
    for (int side = 0; side < rows; side++) {
      if (costs[side] == Double.POSITIVE_INFINITY) {
        writeSide(side, rows, inTiles);
      }
    }
    for (int side = rows; side < sides.count(); side++) {
      writeSide(side, rows, inTiles);
    }
    return inTiles ? tiled : dual(compress(primal), constant);
  }

  private ProgramData dual(Matrix matrix, double constant) {
    return new ProgramData(
        matrix,
        new Objective(Sense.MINIMIZE, costs, constant),
        Bounds.wrap(target, target),
        Bounds.NON_NEGATIVE,
        Names.NONE);
  }

  /** Gives each row's own side the row as it stands, and the later sides zeros. */
  private void transpose(Matrix matrix) {
    int variables = matrix.columns();
    tiles.resize(variables, sides.count());
    double[] data = tiles.data();
    int copied = 0;
    if (matrix instanceof TallMatrix tall) {
      for (int end = variables * Tiles.padded(matrix.rows()); copied < end; ) {
        int size = Math.min(variables * ROWS_AT_A_TIME, end - copied);
        System.arraycopy(tall.byRows().data(), copied, data, copied, size);
        copied += size;
        checkpoint.spend(size);
      }
    }
    Arrays.fill(data, copied, variables * Tiles.padded(sides.count()), 0);
    for (int j = 0; copied == 0 && j < variables; j++) {
      if (matrix instanceof SparseMatrix sparse) {
        for (int at = sparse.start[j]; at < sparse.start[j + 1]; at++) {
          tiles.set(j, sparse.index[at], sparse.value[at]);
        }
      } else {
        for (int i = 0; i < matrix.rows(); i++) {
          tiles.set(j, i, matrix.entry(i, j));
        }
      }
      checkpoint.spend(matrix.rows());
    }
  }

  /** Completes a side that is not the upper one of a row. */
  private void writeSide(int side, int rows, boolean inTiles) {
    double sign = sides.sign(side);
    int constraint = sides.constraint(side);
    costs[side] = sign * sides.bound(side);
    if (inTiles && constraint >= rows) {
      tiles.set(constraint - rows, side, sign);
    } else if (inTiles) {
      for (int j = 0; j < target.length; j++) {
        tiles.set(j, side, sign * tiles.get(j, constraint));
      }
      checkpoint.spend(target.length);
    }
  }

  private Matrix compress(ProgramData primal) {
    SparseMatrix byRows = primal.matrix().sparse().transpose();
    Triplets entries = new Triplets();
    for (int side = 0; side < sides.count(); side++) {
      int constraint = sides.constraint(side);
      double sign = sides.sign(side);
      if (constraint >= primal.rows()) {
        entries.add(constraint - primal.rows(), side, sign);
      } else if (sign != 0) {
        for (int at = byRows.start[constraint]; at < byRows.start[constraint + 1]; at++) {
          entries.add(byRows.index[at], side, sign * byRows.value[at]);
        }
      }
      checkpoint.spend(target.length);
    }
    return entries.toMatrix(target.length, sides.count());
  }

  boolean isLight() {
    return (long) tiles.data().length + costs.length < LIGHT;
  }
}
