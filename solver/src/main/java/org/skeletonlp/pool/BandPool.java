package org.skeletonlp.pool;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.simplex.Tableau;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.transform.scaling.Sample;

/**
 * Sifting over boxed columns, as in the dual of a quantile fit, after Portnoy and Koenker. A sample
 * gives rough duals. Only a band of columns whose reduced costs are near zero is then loaded; the
 * others are held at the bound that their sign points to, until a later pass shows it wrong.
 */
public final class BandPool implements Pool {
  private static final int LEAST_COLUMNS = 4096;
  private static final int RANKED = 512;

  /** The columns in the sample and in the band, as shares of {@link #size}. */
  private static final double SAMPLE = 0.7;

  private static final double BAND = 0.7;

  /** Stands for the rough estimate of a column that is in the working set. */
  private static final double LOADED = Double.NaN;

  private final WorkingSet set;
  private final Tableau t;
  private final Control control;
  private final double[] ranked = new double[RANKED];
  private final Entries wrong = new Entries();
  private @Nullable ProgramData program;

  /** The reduced costs under the sample's duals. A negative one is held at its upper bound. */
  private double[] rough = new double[0];

  private double[] scratch = new double[0];
  private double[] y = new double[0];
  private double[] slack = new double[0];
  private double[] sum = new double[0];
  private int[] basic = new int[0];

  public BandPool(WorkingSet set, Control control) {
    this.set = set;
    this.control = control;
    t = set.tableau();
  }

  /** Whether a program is wide enough, and nearly all of its columns are boxed. */
  public static boolean suits(ProgramData program) {
    int columns = program.columns();
    Bounds bounds = program.bounds();
    if (columns < LEAST_COLUMNS || columns < 3 * size(program)) {
      return false;
    }
    int open = 0;
    for (int j = 0; j < (bounds.isUniform() ? 1 : columns); j++) {
      open += isBoxed(bounds, j) ? 0 : 1;
    }
    return bounds.isUniform() ? open == 0 : open <= columns / 10;
  }

  /**
   * Rough duals err by the root of the sample's size, and this balances the sample and the band.
   */
  private static int size(ProgramData program) {
    return (int) (Math.sqrt(program.rows() + 1) * Math.pow(program.columns(), 2 / 3.0));
  }

  private static boolean isBoxed(Bounds bounds, int j) {
    return bounds.upper(j) - bounds.lower(j) < Double.POSITIVE_INFINITY;
  }

  /** Fills an empty working set with a sample, and shrinks the rows' bounds to match. */
  public void loadSample(ProgramData data) {
    program = data;
    int columns = data.columns();
    int count = (int) (SAMPLE * size(data));
    double share = (double) count / columns;
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] *= share;
      t.define(i, 0, share * t.lower[i], share * t.upper[i]);
    }
    for (int k = 0; k < count; k++) {
      int variable = set.add(data, Sample.spread(k, count, columns));
      t.restAt(variable, t.cost[variable] < 0);
    }
    t.objectiveOffset = Double.NaN; // A sample's objective says nothing of the program's.
  }

  /** Replaces the sample by the band around its duals, and keeps its basis. */
  public void loadBand(Verdict onSample) {
    ProgramData data = Objects.requireNonNull(program);
    reserve(data);
    int rows = t.rows;
    boolean solved = onSample == Verdict.OPTIMAL;
    set.duals(y);
    for (int i = 0; i < rows; i++) {
      y[i] = solved ? y[i] : 0;
      basic[i] = !solved ? ~i : t.basic[i] < t.first ? ~t.basic[i] : set.origin(t.basic[i]);
      slack[i] = t.move[i];
    }
    price(data, data.objective().sign(), rough);
    set.beginDense(t.kernel, data);
    restoreBasis(data);
    double width = threshold(rough, data.columns(), (int) (BAND * size(data)));
    Bounds bounds = data.bounds();
    double[] costs = data.objective().costs();
    double heldCost = 0;
    for (int j = 0; j < data.columns(); j++) {
      double estimate = rough[j];
      scratch[j] = 0;
      if (Math.abs(estimate) > width && isBoxed(bounds, j)) {
        scratch[j] = held(bounds, j);
        heldCost += scratch[j] * costs[j];
      } else if (!Double.isNaN(estimate)) {
        load(data, j, estimate < 0);
      }
    }
    set.addToObjective(heldCost);
    Arrays.fill(scratch, data.columns(), Tiles.padded(data.columns()), 0);
    data.matrix().multiply(scratch, sum);
    shiftRows(-1);
  }

  private void reserve(ProgramData data) {
    int padded = Tiles.padded(data.columns());
    if (rough.length < padded) {
      rough = new double[padded];
      scratch = new double[padded];
    }
    if (y.length < t.rows) {
      y = new double[t.rows];
      slack = new double[t.rows];
      sum = new double[t.rows];
      basic = new int[t.rows];
    }
  }

  /** Takes the basic variables from basic, and the way that each logical may move from slack. */
  private void restoreBasis(ProgramData data) {
    for (int k = 0, position = 0; k < t.rows; k++) {
      if (basic[k] >= 0) {
        while (isKept(position)) {
          position++;
        }
        t.install(position, load(data, basic[k], false));
        t.restAt(position, slack[position] < 0);
        position++;
      }
    }
  }

  private boolean isKept(int logical) {
    for (int k = 0; k < t.rows; k++) {
      if (basic[k] == ~logical) {
        return true;
      }
    }
    return false;
  }

  private void price(ProgramData data, double weight, double[] into) {
    int padded = Tiles.padded(data.columns());
    data.matrix().price(t.kernel, 0, padded, weight, data.objective().costs(), y, into);
    control.passed();
  }

  /** A size that about this many of the first count values do not exceed. */
  private double threshold(double[] values, int count, int wanted) {
    if (count <= Math.max(wanted, RANKED)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int k = 0; k < RANKED; k++) {
      double value = values[Sample.spread(k, RANKED, count)];
      ranked[k] = Double.isNaN(value) ? 0 : Math.abs(value);
    }
    Arrays.sort(ranked);
    return ranked[(int) ((long) RANKED * wanted / count)];
  }

  private double held(Bounds bounds, int j) {
    return rough[j] < 0 ? bounds.upper(j) : bounds.lower(j);
  }

  private int load(ProgramData data, int j, boolean atUpper) {
    int variable = set.add(data, j);
    t.restAt(variable, atUpper);
    rough[j] = LOADED;
    return variable;
  }

  private void shiftRows(double sign) {
    set.scaling().scaleRows(sum);
    for (int i = 0; i < t.rows; i++) {
      t.rhs[i] += sign * sum[i];
    }
  }

  @Override
  public boolean refine(Verdict verdict) {
    if (verdict != Verdict.OPTIMAL && verdict != Verdict.INFEASIBLE) {
      return false;
    }
    ProgramData data = Objects.requireNonNull(program);
    findWrong(data, verdict == Verdict.OPTIMAL ? data.objective().sign() : 0);
    // Duals that have strayed far wrong too many. Those that were passed first are the likely ones.
    double limit = threshold(wrong.value, wrong.count, t.count);
    Arrays.fill(sum, 0);
    for (int k = 0; k < wrong.count; k++) {
      int j = wrong.index[k];
      if (wrong.value[k] <= limit) {
        double value = held(data.bounds(), j);
        data.matrix().accumulate(j, value, sum, slack);
        set.addToObjective(-value * data.objective().costs()[j]);
        // At its other bound it is dual feasible, so the dual simplex can go on.
        load(data, j, (rough[j] < 0) != (verdict == Verdict.OPTIMAL));
      }
    }
    if (wrong.count > 0) {
      shiftRows(1);
      t.computePrimal();
    }
    return wrong.count > 0;
  }

  /** Lists the held columns that would gain by moving, each with how early its sign changed. */
  private void findWrong(ProgramData data, double weight) {
    set.duals(y);
    price(data, weight, scratch);
    double tolerance = t.thresholds.dual() * set.scaling().objectiveUnit();
    for (int i = 0; i < t.rows; i++) {
      slack[i] =
          tolerance * set.scaling().rowScale(i) + Tolerance.ESTIMATE_ROUNDING * Math.abs(y[i]);
    }
    wrong.clear();
    for (int j = 0; j < data.columns(); j++) {
      double kept = Math.copySign(1, rough[j]) * scratch[j];
      if (kept < 0 && !Double.isNaN(rough[j]) && -kept > data.matrix().absoluteDot(j, slack)) {
        wrong.add(j, Math.abs(rough[j] / kept));
      }
    }
  }

  @Override
  public void complete(Entries point) {
    ProgramData data = Objects.requireNonNull(program);
    point.reserve(data.columns());
    for (int j = 0; j < data.columns(); j++) {
      double value = held(data.bounds(), j);
      if (value != 0 && !Double.isNaN(rough[j])) {
        point.add(j, value);
      }
    }
  }

  /** Lets go of the caller's program. */
  public void release() {
    program = null;
  }
}
