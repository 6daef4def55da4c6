package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.ProgramData;

/**
 * The units in which a program's entries, right-hand sides and costs are all near 1. Rows and costs
 * get theirs beforehand. A column gets its own when it is loaded, so most are never touched.
 */
public final class Scaling {
  /** How much work the choice of units is worth. */
  public enum Effort {
    NONE,
    /** By a sample. */
    QUICK,
    /** By a far larger sample. */
    THOROUGH,
    /** By that sample and the other way of balancing, for when the usual one has failed. */
    DIFFERENT
  }

  private static final int THOROUGH_ENTRIES = 1 << 21;
  private static final int MAX_SAMPLED = 1 << 22;

  /** Columns within this factor of the usual size share one scale, which keeps their order. */
  private static final double DEAD_ZONE = 16;

  /**
   * Columns below this share of the largest, as in the tail of a decay, have no say in the units.
   */
  private static final double WEAK = 1.0 / 1024;

  /** A small column is enlarged only until its cost is this, so that costs stay comparable. */
  private static final double MAX_RAISED_COST = 1 << 20;

  /** Mixing takes the square of the rows for each column. */
  private static final int MAX_MIXED_ROWS = 512;

  private final Sample sample = new Sample();
  private final RowBalance balance = new RowBalance();
  private final Gauge gauge = new Gauge();
  private final RowMixer mixer = new RowMixer();
  private double[] rowScale = new double[0];

  private double[] column = new double[0];
  private int rows;
  private double costScale = 1;
  private double usualColumnScale = 1;
  private boolean identity;

  private boolean mixed;

  private @Nullable Matrix remembered;
  private double @Nullable [] rememberedBalance;

  /** Balances this matrix only once, however many programs share it. */
  public void remember(Matrix matrix) {
    remembered = matrix;
  }

  /**
   * Chooses the units.
   *
   * @param mayMix whether nearly parallel equations may be replaced by orthogonal combinations
   */
  public void choose(ProgramData program, Effort effort, boolean mayMix, Checkpoint checkpoint) {
    reset(program.rows());
    identity = effort == Effort.NONE;
    if (identity) {
      return;
    }
    int wanted = effort == Effort.QUICK ? 32 + 4 * rows : THOROUGH_ENTRIES / (rows + 1);
    sample.take(program.matrix(), Math.min(Math.max(wanted, 4 * rows), MAX_SAMPLED / (rows + 1)));
    checkpoint.spend(sample.start[sample.count]);
    boolean byLargest = sample.isFull() != (effort == Effort.DIFFERENT);
    if (byLargest) {
      balanceByLargest();
    } else {
      balanceGeometrically(program, effort, checkpoint);
    }
    checkpoint.check();
    gauge.scaleBlocks(program, sample, rowScale, checkpoint);
    checkpoint.spend(sample.start[sample.count]);
    mixed = mayMix && isMixable(program) && mixer.compute(sample, rowScale, checkpoint);
    if (mixed) {
      normaliseMixedTarget(program);
    }
    chooseColumnAndCostScales(program, byLargest, checkpoint);
    sample.release();
  }

  private void reset(int newRows) {
    rows = newRows;
    if (rowScale.length < rows) {
      rowScale = new double[rows];

      column = new double[rows];
    }
    for (int i = 0; i < rows; i++) {
      rowScale[i] = 1;
    }
    costScale = usualColumnScale = 1;
    mixed = false;
  }

  /** In a full matrix every row meets every column, so its largest entry gives its unit. */
  private void balanceByLargest() {
    sample.rowSizes(rowScale);
    for (int i = 0; i < rows; i++) {
      rowScale[i] = rowScale[i] > 0 ? PowersOfTwo.inverse(rowScale[i]) : 1;
    }
  }

  private void balanceGeometrically(ProgramData program, Effort effort, Checkpoint checkpoint) {
    boolean keep = program.matrix() == remembered && effort == Effort.QUICK;
    if (keep && rememberedBalance != null) {
      System.arraycopy(rememberedBalance, 0, rowScale, 0, rows);
      return;
    }
    balance.compute(program, sample, rowScale, checkpoint);
    if (keep) {
      rememberedBalance = Arrays.copyOf(rowScale, rows);
    }
  }

  /** Mixing would destroy the zeros of a structured matrix, and the bounds of an inequality. */
  private boolean isMixable(ProgramData program) {
    boolean equations = true;
    for (int i = 0; i < rows; i++) {
      equations &= program.rowBounds().lower(i) == program.rowBounds().upper(i);
    }
    return equations
        && rows > 1
        && rows <= MAX_MIXED_ROWS
        && sample.count >= 2 * rows
        && sample.isFull();
  }

  private void normaliseMixedTarget(ProgramData program) {
    for (int i = 0; i < rows; i++) {
      column[i] = program.rowBounds().lower(i);
    }
    double largest = scaleRows(column);
    for (int i = 0; largest > 1 && i < rows; i++) {
      rowScale[i] *= PowersOfTwo.inverse(largest);
    }
  }

  private void chooseColumnAndCostScales(
      ProgramData program, boolean byLargest, Checkpoint checkpoint) {
    double least = 0;
    for (int k = 0; byLargest && k < sample.count; k++) {
      least = Math.max(least, WEAK * sample.largest(k, rowScale));
    }
    gauge.forgetCosts();
    long exponents = 0;
    int counted = 0;
    for (int k = 0; k < sample.count; k++) {
      checkpoint.spend(sample.start[k + 1] - sample.start[k]);
      double largest = sample.largest(k, rowScale);
      if (largest > least) {
        gauge.noteCost(program.objective().costs()[sample.column(k)] / largest);
        exponents += PowersOfTwo.exponent(largest);
        counted++;
      }
    }
    costScale = gauge.costScale();
    usualColumnScale = counted == 0 ? 1 : PowersOfTwo.of((int) (-exponents / counted));
  }

  /** Whether everything is left as it is. */
  public boolean isIdentity() {
    return identity;
  }

  public boolean isMixed() {
    return mixed;
  }

  public double rowScale(int row) {
    return rowScale[row];
  }

  /** The objective that is 1 when scaled. */
  public double objectiveUnit() {
    return 1 / costScale;
  }

  /** The cost that is 1 when scaled, in a usual column. */
  public double costUnit() {
    return objectiveUnit() / usualColumnScale;
  }

  /** Scales and mixes a vector by rows, in place, and returns its largest entry. */
  public double scaleRows(double[] vector) {
    for (int i = 0; i < rows; i++) {
      vector[i] *= rowScale[i];
    }
    if (mixed) {
      mixer.apply(vector);
    }
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      double size = Math.abs(vector[i]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** Scales a column in place, and returns the value of its variable that is 1 when scaled. */
  public double scaleColumn(double[] entries, double cost) {
    if (identity) {
      return 1;
    }
    double largest = scaleRows(entries);
    double relative = largest * usualColumnScale;
    boolean usual = relative < DEAD_ZONE && relative > 1 / DEAD_ZONE;
    double most =
        Math.max(usualColumnScale, PowersOfTwo.inverse(cost * costScale / MAX_RAISED_COST));
    double scale = usual ? usualColumnScale : Math.min(most, columnScale(largest, cost));
    for (int i = 0; i < rows; i++) {
      entries[i] *= scale;
    }
    return scale;
  }

  /** The scale of a column with this largest entry. An empty column goes by its cost. */
  public double columnScale(double largest, double cost) {
    double size = largest > 0 ? largest : Math.abs(cost) * costScale;
    return identity || size == 0 ? 1 : PowersOfTwo.inverse(size);
  }

  /** Writes factor times the duals of the caller's rows, given those of the scaled ones. */
  public void unscaleDuals(double[] scaled, double factor, double[] into) {
    System.arraycopy(scaled, 0, into, 0, rows);
    if (mixed) {
      mixer.applyTransposed(into);
    }
    for (int i = 0; i < rows; i++) {
      into[i] *= factor * rowScale[i];
    }
  }
}
