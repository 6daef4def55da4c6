package org.skeletonlp.judge;

import java.util.Arrays;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.numerics.Tolerance;

/**
 * Eliminates the columns that carry a claim, to see whether they are nearly dependent. Small
 * residuals say little if they are. Each pivot is measured against the terms that it is left of.
 */
final class Conditioning {
  /** Larger systems cost too much to eliminate again, and are judged by their duals alone. */
  private static final int MAX_ORDER = 64;

  private final int[] rows = new int[MAX_ORDER];
  private final int[] columns = new int[MAX_ORDER];
  private final double[] rowWeight = new double[MAX_ORDER];
  private double[] block = new double[0];
  private boolean[] basicRow = new boolean[0];
  private final Entries displaced = new Entries();
  private int height;
  private int width;

  boolean isPoor(ProgramData program, Answer claim) {
    height = width = 0;
    if (claim.hasBasis) {
      chooseBasis(program.rows(), claim.basic);
    } else {
      chooseSupport(program, claim);
    }
    if (height > MAX_ORDER || width > MAX_ORDER) {
      return false;
    }
    gather(program.matrix());
    for (int k = 0; k < Math.min(height, width); k++) {
      if (!eliminate(k)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the basic columns can make up for any sound miss of the rows, and stay well within
   * their bounds. If so, an exactly feasible point lies next to the claim's. Call it once {@link
   * #isPoor} has said no, since it uses those factors.
   */
  boolean canMend(ProgramData program, Answer claim, RowCheck check) {
    if (!claim.hasBasis || width != program.rows() || height != width || width > MAX_ORDER) {
      return false;
    }
    double[] room = roomOfColumns(program.bounds(), claim.point);
    double[] move = new double[width];
    for (int i = 0; i < height; i++) {
      Arrays.fill(move, 0);
      move[i] = Tolerance.MENDED * check.terms(rows[i], 0);
      solve(move);
      for (int k = 0; k < width; k++) {
        room[k] -= Math.abs(move[k]);
      }
    }
    return Arrays.stream(room).allMatch(left -> left > 0);
  }

  /**
   * How far each column is from its nearer bound, but no more than its own size. Moves that small
   * show that the factors' rounding cannot hide a singular basis; an open bound would allow any.
   */
  private double[] roomOfColumns(Bounds bounds, Entries point) {
    double[] room = new double[width];
    for (int at = 0; at < point.count; at++) {
      int j = point.index[at];
      double above = point.value[at] - bounds.lower(j);
      double below = bounds.upper(j) - point.value[at];
      double size = Math.abs(point.value[at]);
      for (int k = 0; above * below > 0 && k < width; k++) {
        room[k] = columns[k] == j ? Math.min(Math.min(above, below), size) : room[k];
      }
    }
    return room;
  }

  private void solve(double[] x) {
    for (int i = 0; i < width; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= block[i * width + k] * x[k];
      }
    }
    for (int i = width - 1; i >= 0; i--) {
      for (int k = i + 1; k < width; k++) {
        x[i] -= block[i * width + k] * x[k];
      }
      x[i] /= block[i * width + i];
    }
  }

  /** Most rows of a tall program are basic in their own place, and cost only a glance. */
  private void chooseBasis(int count, int[] basic) {
    basicRow = basicRow.length < count ? new boolean[count] : basicRow;
    displaced.clear();
    for (int p = 0; p < count; p++) {
      if (basic[p] != ~p) {
        displaced.add(p, 0);
        basicRow[p] = false;
      }
    }
    for (int k = 0; k < displaced.count; k++) {
      int member = basic[displaced.index[k]];
      if (member < 0) {
        basicRow[~member] = true;
      } else {
        columns[width++ % MAX_ORDER] = member;
      }
    }
    for (int k = 0; k < displaced.count; k++) {
      if (!basicRow[displaced.index[k]]) {
        rows[height++ % MAX_ORDER] = displaced.index[k];
      }
    }
  }

  private void chooseSupport(ProgramData program, Answer claim) {
    for (int k = 0; k < claim.point.count; k++) {
      int j = claim.point.index[k];
      double x = claim.point.value[k];
      if (x > program.bounds().lower(j) && x < program.bounds().upper(j)) {
        columns[width++ % MAX_ORDER] = j;
      }
    }
    for (int i = 0; i < program.rows(); i++) {
      if (claim.dual[i] != 0) {
        rows[height++ % MAX_ORDER] = i;
      }
    }
  }

  private void gather(Matrix matrix) {
    block = block.length < height * width ? new double[height * width] : block;
    for (int i = 0; i < height; i++) {
      double size = Double.MIN_NORMAL;
      for (int k = 0; k < width; k++) {
        block[i * width + k] = matrix.entry(rows[i], columns[k]);
        size += Math.abs(block[i * width + k]);
      }
      rowWeight[i] = 1 / size;
    }
  }

  /** One step of Gaussian elimination. Returns whether its pivot is sound. */
  private boolean eliminate(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < height; i++) {
      double size = Math.abs(block[i * width + k]) * rowWeight[i];
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    swap(k, best);
    double pivot = block[k * width + k];
    double cancelled = 0;
    for (int earlier = 0; earlier < k; earlier++) {
      cancelled += Math.abs(block[k * width + earlier] * block[earlier * width + k]);
    }
    double reciprocal = 1 / pivot;
    for (int i = k + 1; i < height; i++) {
      double multiplier = block[i * width + k] * reciprocal;
      block[i * width + k] = multiplier;
      for (int j = k + 1; multiplier != 0 && j < width; j++) {
        block[i * width + j] -= multiplier * block[k * width + j];
      }
    }
    return Math.abs(pivot) > Tolerance.CANCELLED_PIVOT * cancelled;
  }

  private void swap(int one, int other) {
    for (int j = 0; one != other && j < width; j++) {
      double held = block[one * width + j];
      block[one * width + j] = block[other * width + j];
      block[other * width + j] = held;
    }
    rowWeight[other] = rowWeight[one];
    int row = rows[one];
    rows[one] = rows[other];
    rows[other] = row;
  }
}
