package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.numerics.Sums;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.transform.scaling.Sample;

/**
 * Sifting over boxed columns, as in the dual of a quantile fit, after Portnoy and Koenker. A sample
 * or the caller gives rough duals. Only a band of columns whose reduced costs are near zero is then
 * loaded; the others are {@link HeldColumns}, until a later pass shows them wrong. Costs are nudged
 * as {@link Ties} describes.
 */
public final class BandPool implements Pool {
  private static final int LEAST_COLUMNS = 4096;

  /** The columns in the sample and in the band, as shares of {@link #size}. */
  private static final double SAMPLE = 1.8;

  private static final double BAND = 1.8;

  /** Around the duals of a like program, the band has this many roots of the matrix's entries. */
  private static final double NEAR_BAND = 1.6;

  private final WorkingSet set;
  private final Tableau t;
  private final HeldColumns held;
  private final Entries listed = new Entries();
  private ProgramData program = ProgramData.EMPTY;
  private boolean nudged;
  private double[] y = new double[0];
  private double[] slack = new double[0];

  /** The rows' right-hand sides and the objective's offset, were no column held. */
  private double[] wholeRhs = new double[0];

  private double wholeOffset;

  /** The band's first basis, with a column for each row whose logical is not in it; or else -1. */
  private int[] first = new int[0];

  public BandPool(WorkingSet set, Control control) {
    this.set = set;
    t = set.tableau();
    held = new HeldColumns(control);
  }

  /** Whether a program is wide enough, and nearly all of its columns are boxed. */
  public static boolean suits(ProgramData program) {
    int columns = program.columns();
    return columns >= LEAST_COLUMNS
        && columns >= (SAMPLE + BAND) * size(program)
        && program.bounds().countOpen(columns) <= columns / 10;
  }

  /**
   * Rough duals err by the root of the sample's size, and this balances the sample and the band.
   */
  private static int size(ProgramData program) {
    return (int) (Math.pow(program.rows() + 1, 3 / 7.0) * Math.pow(program.columns(), 4 / 7.0));
  }

  private void begin(ProgramData data) {
    program = data;
    nudged = true;
    if (y.length < t.rows) {
      y = new double[t.rows];
      slack = new double[t.rows];
      wholeRhs = new double[t.rows];
      first = new int[t.rows];
    }
    System.arraycopy(t.rhs, 0, wholeRhs, 0, t.rows);
    wholeOffset = t.objectiveOffset;
  }

  private double share() {
    return SAMPLE * size(program) / program.columns();
  }

  /** Fills an empty working set with a sample, and shrinks the rows' bounds to match. */
  public void loadSample(ProgramData data) {
    begin(data);
    int columns = data.columns();
    int count = (int) (SAMPLE * size(data));
    double share = share();
    Arrays.fill(y, 0);
    Arrays.fill(first, -1);
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] *= share;
      t.define(i, 0, share * t.lower[i], share * t.upper[i]);
    }
    Bounds bounds = data.bounds();
    for (int k = 0; k < count; k++) {
      int j = Sample.spread(k, count, columns);
      if (bounds.isBoxed(j)) {
        load(j, data.objective().sign() * data.cost(j) < 0);
      }
    }
    // One open column can move the duals anywhere, as a constraint on a fit does.
    for (int j = 0; !bounds.isUniform() && j < columns; j++) {
      if (!bounds.isBoxed(j)) {
        load(j, false);
      }
    }
    t.objectiveOffset = Double.NaN; // A sample's objective says nothing of the program's.
  }

  /**
   * Shifts a solved sample's right-hand side, so that at its duals it is as far from feasible as
   * the whole program. Solving it again is then like a step of Newton's method on the whole.
   * Returns false if there is nothing to correct.
   */
  public boolean correctSample(Verdict onSample) {
    if (!takeDuals(onSample)) {
      return false;
    }
    held.begin(t.kernel, program, y, reach());
    held.holdAll(listed);
    subtractHeld();
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] *= share();
    }
    for (int variable = t.first; variable < t.count; variable++) {
      if (program.bounds().isBoxed(set.origin(variable))) {
        t.columns.addTo(variable, t.value(variable), t.rhs);
      }
    }
    return true;
  }

  /** Keeps the sample's duals and basis, if it was solved. */
  private boolean takeDuals(Verdict onSample) {
    if (onSample != Verdict.OPTIMAL) {
      return false;
    }
    set.duals(y);
    for (int i = 0, p = 0; i < t.rows; i++) {
      while (!t.isBasic(i) && t.basic[p] < t.first) {
        p++;
      }
      first[i] = t.isBasic(i) ? -1 : set.origin(t.basic[p++]);
    }
    return true;
  }

  /** Replaces the sample by the band around its last duals, and keeps that basis. */
  public void loadBand(Verdict onSample) {
    takeDuals(onSample);
    held.begin(t.kernel, program, y, reach());
    held.chooseWidth((int) (BAND * size(program)));
    set.beginDense(t.kernel, program);
    split();
    installFirst();
  }

  /**
   * Fills an empty working set with the band around the duals of a like program. Returns false, and
   * loads nothing, if they lie on a mass of ties: only a sample can tell where to hold those.
   */
  public boolean loadNear(ProgramData data, double[] duals) {
    begin(data);
    for (int i = 0; i < t.rows; i++) {
      y[i] = data.objective().sign() * duals[i];
    }
    held.begin(t.kernel, data, y, reach());
    int wanted = (int) (NEAR_BAND * Math.sqrt((t.rows + 1.0) * data.columns()));
    if (!held.chooseWidth(wanted)) {
      return false;
    }
    split();
    chooseNearest();
    installFirst();
    return true;
  }

  /** The columns whose rough estimates are nearest to zero give nearly the rough duals. */
  private void chooseNearest() {
    Arrays.fill(first, -1);
    long[] ranked = new long[Math.min(t.rows, listed.count)];
    Arrays.fill(ranked, Long.MAX_VALUE);
    for (int k = 0; ranked.length > 0 && k < listed.count; k++) {
      long size = Float.floatToRawIntBits((float) Math.abs(listed.value[k]));
      long key = (size << 32) | listed.index[k];
      if (key < ranked[ranked.length - 1]) {
        int place = ~Arrays.binarySearch(ranked, key);
        System.arraycopy(ranked, place, ranked, place + 1, ranked.length - 1 - place);
        ranked[place] = key;
      }
    }
    Bounds rows = program.rowBounds();
    for (int i = 0, k = 0; i < t.rows && k < ranked.length; i++) {
      first[i] = y[i] != 0 || rows.lower(i) == rows.upper(i) ? (int) ranked[k++] : -1;
    }
  }

  private double reach() {
    return Ties.reach(set.scaling().costUnit());
  }

  /** Loads a band into an empty working set, in the order of the list, and holds the rest. */
  private void split() {
    held.split(listed, k -> load(listed.index[k], listed.value[k] < 0));
  }

  private void installFirst() {
    for (int i = 0; i < t.rows; i++) {
      if (first[i] >= 0) {
        int variable = t.first + Arrays.binarySearch(listed.index, 0, listed.count, first[i]);
        if (held.isHeld(first[i])) {
          held.release(first[i]);
          variable = load(first[i], false);
        }
        t.install(i, variable);
        t.restAt(i, y[i] > 0);
      }
    }
    allowForHeld();
  }

  private int load(int j, boolean atUpper) {
    int variable = set.add(program, j);
    t.restAt(variable, atUpper);
    t.cost[variable] += nudge(variable);
    return variable;
  }

  private double nudge(int variable) {
    int j = set.origin(variable);
    boolean moves = nudged && program.bounds().isBoxed(j);
    double unit = set.unit(variable) / set.scaling().objectiveUnit();
    return moves ? reach() * Ties.nudge(j) * unit : 0;
  }

  /** Puts the nudges on or takes them off, and says whether the basis is no longer optimal. */
  private boolean setNudged(boolean on) {
    nudged = on;
    for (int variable = t.first; variable < t.count; variable++) {
      t.cost[variable] = set.cost(program, variable) + nudge(variable);
    }
    return t.followCosts();
  }

  private void allowForHeld() {
    t.objectiveOffset = wholeOffset;
    set.addToObjective(held.cost.value());
    subtractHeld();
  }

  private void subtractHeld() {
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] = held.sums.minus(i, 0);
    }
    set.scaling().scaleRows(t.rhs);
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] = wholeRhs[i] - t.rhs[i];
    }
  }

  @Override
  public boolean refine(Verdict verdict) {
    if (verdict != Verdict.OPTIMAL && verdict != Verdict.INFEASIBLE) {
      return false;
    }
    boolean optimal = verdict == Verdict.OPTIMAL;
    if (optimal && nudged && setNudged(false)) {
      return true;
    }
    set.duals(y);
    double tolerance = t.thresholds.dual() * set.scaling().objectiveUnit();
    for (int i = 0; i < t.rows; i++) {
      slack[i] =
          tolerance * set.scaling().rowScale(i) + Tolerance.ESTIMATE_ROUNDING * Math.abs(y[i]);
    }
    held.findWrong(optimal ? program.objective().sign() : 0, y, slack, listed);
    if (listed.count == 0) {
      return false;
    }
    // Duals that have strayed far wrong too many. Those that were passed first are the likely ones.
    double limit = held.threshold(listed, t.count);
    for (int k = 0; k < listed.count; k++) {
      int j = listed.index[k];
      if (listed.value[k] <= limit) {
        // At its other bound it is dual feasible, so the dual simplex can go on.
        load(j, held.isAtUpper(j) != optimal);
        held.release(j);
      }
    }
    allowForHeld();
    t.computePrimal();
    setNudged(true);
    return true;
  }

  @Override
  public Sums activities() {
    return held.sums;
  }

  @Override
  public void complete(Entries point) {
    held.complete(point);
  }

  /** Lets go of the caller's program. */
  public void release() {
    program = ProgramData.EMPTY;
    held.forgetProgram();
  }
}
