package org.skeletonlp.data;

import java.util.Arrays;
import org.skeletonlp.model.Status;

/** What a method claims about a program, in that program's terms and not yet verified. Reusable. */
public final class Answer {
  public Status status = Status.IMPRECISE;

  /** The non-zero variables, each listed once. */
  public final Entries point = new Entries();

  /** The non-zeros of the ray, if unbounded. */
  public final Entries ray = new Entries();

  /** The duals with the signs of a {@code Solution}, or the Farkas vector if infeasible. */
  public double[] dual = new double[0];

  public boolean hasBasis;

  /**
   * The basic variables, one for each row: j for column j, and ~i for row i. The others stand at
   * the bound that is nearest to their value.
   */
  public int[] basic = new int[0];

  /** Empties the answer, for a program with this many rows. */
  public void reset(int rows) {
    status = Status.IMPRECISE;
    point.clear();
    ray.clear();
    hasBasis = false;
    if (dual.length < rows) {
      dual = new double[rows];
      basic = new int[rows];
    }
    Arrays.fill(dual, 0, rows, 0);
  }

  public void copyOf(Answer other, int rows) {
    reset(rows);
    status = other.status;
    point.copyOf(other.point);
    ray.copyOf(other.ray);
    hasBasis = other.hasBasis;
    System.arraycopy(other.dual, 0, dual, 0, rows);
    System.arraycopy(other.basic, 0, basic, 0, rows);
  }
}
