package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.transform.scaling.Sample;

/**
 * A copy of the columns that a whole pass found closest to a gain. Once the duals barely move, the
 * rounds that follow need look nowhere else. A column's <i>distance</i> is its relative estimate as
 * a share of that estimate's terms. Each block of the matrix has a section of its own.
 */
final class Contenders {
  private static final int EACH_ROW = 128;

  /** The list is at most one column in this many, and is made only if it can be long enough. */
  private static final int LEAST_THINNING = 24;

  private static final int LEAST_EACH_ROW = 32;

  /** A smaller matrix stays in the cache, where a pass costs less than the copy. */
  private static final long LEAST_ENTRIES = 1 << 20;

  /** The cut-off is the distance of this many-th closest column of a sample. */
  private static final int RANK = 16;

  /** A section has room for this many times its share. */
  private static final int SPARE = 3;

  /**
   * If the basis came from this share of the cut-off or less, no other column is likely to gain.
   */
  private static final double SAFE_SHARE = 0.45;

  private final Tiles tiles = new Tiles(0, 0);
  private final double[] closest = new double[RANK];
  private double[] costs = new double[0];
  private int[] origin = new int[0];

  /** By block, how many columns were within the cut-off, whether or not there was room. */
  private int[] counts = new int[0];

  private int section;
  private int blocks;

  /** The question at the time of the pass, and the sizes of its duals. */
  private double[] y = new double[0];

  private double[] sizes = new double[0];
  private double weight;
  private double cutOff;

  static boolean suits(ProgramData program) {
    return !(program.matrix() instanceof SparseMatrix)
        && program.matrix().entries() >= LEAST_ENTRIES
        && length(program) >= LEAST_EACH_ROW * program.rows();
  }

  private static int length(ProgramData program) {
    return Math.min(EACH_ROW * program.rows(), program.columns() / LEAST_THINNING);
  }

  /** Gets ready for a pass. Returns false if too many columns gain or tie for a list to hold. */
  boolean open(ProgramData program, double costWeight, double[] duals, int blockCount) {
    int rows = program.rows();
    if (y.length < rows) {
      y = new double[rows];
      sizes = new double[rows];
    }
    for (int i = 0; i < rows; i++) {
      y[i] = duals[i];
      sizes[i] = Math.abs(duals[i]);
    }
    weight = costWeight;
    cutOff = chooseCutOff(program);
    if (!(cutOff > Tolerance.SUSPICIOUS && cutOff < 1)) {
      return false;
    }
    blocks = blockCount;
    section = Tiles.padded(SPARE * length(program) / blocks + 1);
    tiles.resize(rows, section * blocks);
    if (costs.length < tiles.columns()) {
      costs = new double[tiles.columns()];
      origin = new int[costs.length];
    }
    counts = counts.length < blocks ? new int[blocks] : counts;
    return true;
  }

  private double chooseCutOff(ProgramData program) {
    Arrays.fill(closest, Double.POSITIVE_INFINITY);
    int whole = program.columns() / Tiles.WIDTH;
    int sampled = (int) Math.ceil((double) RANK * whole / length(program));
    for (int k = 0; k < sampled * Tiles.WIDTH; k++) {
      int tile = Sample.spread(k / Tiles.WIDTH, sampled, whole);
      double distance = distance(program, tile * Tiles.WIDTH + k % Tiles.WIDTH);
      for (int place = RANK - 1; place >= 0 && distance < closest[place]; place--) {
        if (place + 1 < RANK) {
          closest[place + 1] = closest[place];
        }
        closest[place] = distance;
      }
    }
    return closest[RANK - 1];
  }

  private double distance(ProgramData program, int j) {
    double cost = weight * program.objective().costs()[j];
    Matrix matrix = program.matrix();
    return (cost - matrix.dot(j, y)) / (Math.abs(cost) + matrix.absoluteDot(j, sizes));
  }

  /** Fills a block's section from a range of columns. Blocks may be filled at the same time. */
  void fill(Kernel kernel, ProgramData program, int block, int start, int end, double[] out) {
    Matrix matrix = program.matrix();
    double[] allCosts = program.objective().costs();
    int count = 0;
    for (int from = start; from < end; from += out.length) {
      int padded = Math.min(out.length, end - from);
      int size = Math.min(padded, program.columns() - from);
      matrix.screen(kernel, from, from + padded, weight, allCosts, y, cutOff, out);
      for (int at = kernel.firstAtMost(out, 0, size, 0);
          at >= 0;
          at = kernel.firstAtMost(out, at + 1, size, 0)) {
        if (count < section) {
          int place = block * section + count;
          for (int i = 0; i < tiles.rows(); i++) {
            tiles.set(i, place, matrix.entry(i, from + at));
          }
          costs[place] = allCosts[from + at];
          origin[place] = from + at;
        }
        count++;
      }
    }
    counts[block] = count;
  }

  /** Whether every column within the cut-off found room. */
  boolean isWhole() {
    for (int block = 0; block < blocks; block++) {
      if (counts[block] > section) {
        return false;
      }
    }
    return true;
  }

  /** Whether a basis lies so well within the list that another pass is unlikely to find a gain. */
  boolean surrounds(ProgramData program, Shelf shelf) {
    for (int p = 0; p < program.rows(); p++) {
      int j = shelf.basicColumn(p);
      if (j >= 0 && distance(program, j) > SAFE_SHARE * cutOff) {
        return false;
      }
    }
    return isWhole();
  }

  /** Prices a block's columns into out, which must hold them, and returns how many there are. */
  int price(Kernel kernel, int block, double[] duals, double[] out) {
    int count = Math.min(counts[block], section);
    int from = block * section;
    kernel.price(tiles, from, from + Tiles.padded(count), weight, costs, duals, out);
    return count;
  }

  /** The program's index of a block's column. */
  int column(int block, int place) {
    return origin[block * section + place];
  }

  /** Whether it holds so little memory that it is worth keeping. */
  boolean isLight() {
    return tiles.data().length <= 1 << 19;
  }
}
