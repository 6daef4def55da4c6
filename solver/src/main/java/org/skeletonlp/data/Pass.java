package org.skeletonlp.data;

/**
 * Where a pass over all of a program's columns found negative estimates. Sifting ends on such a
 * pass, so the check of the same duals need not read the other columns again. Reusable.
 */
public final class Pass {
  /** For each block of columns, a range of whole tiles that has all of its negative estimates. */
  public int[] from = new int[0];

  public int[] to = new int[0];
  public int blocks;

  private double[] y = new double[0];
  private double costWeight;
  private boolean complete;

  /** Forgets the last pass, and makes room for the next. */
  public void begin(int newBlocks) {
    blocks = newBlocks;
    complete = false;
    if (from.length < blocks) {
      from = new int[2 * blocks];
      to = new int[2 * blocks];
    }
  }

  /** Takes note that every column was priced with these multipliers. */
  public void finish(double weight, double[] multipliers, int rows) {
    y = y.length < rows ? new double[rows] : y;
    System.arraycopy(multipliers, 0, y, 0, rows);
    costWeight = weight;
    complete = true;
  }

  /** The columns in all ranges. */
  public long columns() {
    long sum = 0;
    for (int block = 0; block < blocks; block++) {
      sum += Math.max(0, to[block] - from[block]);
    }
    return sum;
  }

  /** Whether it priced every column with exactly these multipliers. */
  public boolean used(double weight, double[] multipliers, int rows) {
    boolean same = complete && weight == costWeight;
    for (int i = 0; same && i < rows; i++) {
      same = y[i] == multipliers[i];
    }
    return same;
  }
}
