package org.skeletonlp.data;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;

/** What a method claims about a program, in that program's terms and not yet verified. Reusable. */
public final class Answer {
  public Verdict verdict = Verdict.UNDECIDED;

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

  /** A basis to go on from, where a transform can give no more than that. */
  public @Nullable Basis lead;

  /** The claim in rationals, of which the doubles here are the rounding. */
  public @Nullable ExactAnswer exact;

  /** Empties the answer, for a program with this many rows. */
  public void reset(int rows) {
    verdict = Verdict.UNDECIDED;
    lead = null;
    exact = null;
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
    verdict = other.verdict;
    lead = other.lead;
    exact = other.exact;
    point.copyOf(other.point);
    ray.copyOf(other.ray);
    hasBasis = other.hasBasis;
    System.arraycopy(other.dual, 0, dual, 0, rows);
    System.arraycopy(other.basic, 0, basic, 0, rows);
  }

  public double[] activities(ProgramData program) {
    double[] activities = new double[program.rows()];
    activities(program, activities, new double[program.rows()]);
    return activities;
  }

  /** Writes each row's activity, and the sizes of its products added up. */
  public void activities(ProgramData program, double[] activities, double[] terms) {
    Arrays.fill(activities, 0, program.rows(), 0);
    Arrays.fill(terms, 0, program.rows(), 0);
    for (int k = 0; k < point.count; k++) {
      program.matrix().accumulate(point.index[k], point.value[k], activities, terms);
    }
  }

  /** The basis with the standing of each variable and row, or null if there is none. */
  public @Nullable Basis basis(ProgramData program) {
    if (!hasBasis) {
      return lead;
    }
    int rows = program.rows();
    boolean standard = program.bounds().isNonNegative();
    for (int i = 0; standard && i < rows; i++) {
      standard = basic[i] >= 0 && program.rowLowerBound(i) == program.rowUpperBound(i);
    }
    if (standard) {
      return Basis.ofColumns(program, Arrays.copyOf(basic, rows));
    }
    BitSet members = new BitSet();
    for (int p = 0; p < rows; p++) {
      members.set(basic[p] < 0 ? ~basic[p] : rows + basic[p]);
    }
    double[] x = point.expand(new double[program.columns()]);
    double[] activities = activities(program);
    return Basis.of(
        x.length,
        j -> members.get(rows + j) ? BasisStatus.BASIC : program.bounds().standing(j, x[j]),
        rows,
        i -> members.get(i) ? BasisStatus.BASIC : program.rowBounds().standing(i, activities[i]));
  }
}
