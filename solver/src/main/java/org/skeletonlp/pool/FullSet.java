package org.skeletonlp.pool;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.full.FullSimplex;
import org.skeletonlp.method.full.FullTableau;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.transform.scaling.PowersOfTwo;

/**
 * The columns of a program that a full tableau holds, and a slack for each inequality. Rows, small
 * columns and the right-hand side are scaled by powers of two as they are copied, whatever their
 * units. Costs need no scale, since the tableau measures gains against the basic ones.
 */
public final class FullSet implements Shelf {
  /** In doubles: 4 MB. */
  private static final int LIGHT = 1 << 19;

  /** A later column whose entries exceed this on average is scaled down. */
  private static final double LARGE = 4;

  final FullTableau t = new FullTableau();

  /** By row. It is negative for "at least", so that every slack is added. */
  double[] rowScale = new double[0];

  /** The right-hand side that is 1 in the tableau. */
  double targetUnit;

  private final Evictions evictions = new Evictions();
  private ProgramData program = ProgramData.EMPTY;
  private int[] exponents = new int[0];
  private double[] entries = new double[0];

  /** By column: the program's, or ~i for the slack of row i; and the factor of its entries. */
  private int[] origin = new int[0];

  private double[] scale = new double[0];

  /** This many columns are the program's first, and have no {@link #origin}. */
  private int inOrder;

  private boolean scaled;

  /** Whether a program has few rows, no range among them, and non-negative variables. */
  public static boolean suits(ProgramData program) {
    int rows = program.rows();
    boolean suits = rows > 0 && rows <= FullSimplex.MAX_ROWS && program.columns() > 0;
    for (int i = 0; suits && i < rows; i++) {
      double lower = program.rowBounds().lower(i);
      double upper = program.rowBounds().upper(i);
      suits = lower == upper || Double.isFinite(lower) != Double.isFinite(upper);
    }
    return suits && program.bounds().isNonNegative();
  }

  public FullTableau tableau() {
    return t;
  }

  /** Starts with no columns. Take some or all, and then call {@link #finish}. */
  public void begin(Kernel kernel, ProgramData loaded) {
    program = loaded;
    int rows = loaded.rows();
    t.reset(kernel, rows);
    t.tiles.clear(rows);
    if (rowScale.length < rows) {
      rowScale = new double[rows];
      exponents = new int[rows];
      entries = new double[rows];
    }
    evictions.reset();
    inOrder = 0;
    scaled = false;
  }

  /** Takes every column. Tiles are not read until they are scaled. */
  public void takeAll() {
    if (program.matrix() instanceof DenseMatrix) {
      inOrder = program.columns();
      t.tiles.reshape(t.rows, inOrder);
      reserve();
    }
    for (int j = inOrder; j < program.columns(); j++) {
      take(program, j);
    }
  }

  /**
   * Chooses the scales by the columns so far, and applies them.
   *
   * @param outerFactor the caller's objective is this times the loaded program's
   */
  public void finish(double outerFactor) {
    Tiles source = inOrder > 0 ? ((DenseMatrix) program.matrix()).tiles() : t.tiles;
    t.kernel.rowExponents(source, exponents);
    for (int i = 0; i < t.rows; i++) {
      rowScale[i] = exponents[i] < Double.MIN_EXPONENT ? 1 : PowersOfTwo.of(-exponents[i]);
    }
    t.kernel.scale(source, rowScale, t.tiles, scale);
    scaleCosts();
    scaled = true;
    takeRows();
    t.objectiveFactor = outerFactor * program.objective().sign() * targetUnit;
    t.objectiveOffset = outerFactor * program.objectiveConstant();
  }

  private void scaleCosts() {
    double[] costs = inOrder > 0 ? program.objective().costs() : t.cost;
    double sign = program.objective().sign();
    for (int j = 0, padded = Tiles.padded(t.tiles.columns()); j < padded; j++) {
      t.cost[j] = sign * costs[j] * scale[j];
    }
  }

  private void takeRows() {
    Bounds bounds = program.rowBounds();
    double largest = 0;
    for (int i = 0; i < t.rows; i++) {
      boolean atLeast = Double.isInfinite(bounds.upper(i));
      if (atLeast) {
        negateRow(i);
      }
      t.target[i] = rowScale[i] * (atLeast ? bounds.lower(i) : bounds.upper(i));
      largest = Math.max(largest, Math.abs(t.target[i]));
      t.slack[i] = bounds.lower(i) == bounds.upper(i) ? -1 : addSlack(i);
    }
    double factor = largest == 0 ? 1 : PowersOfTwo.inverse(largest);
    for (int i = 0; i < t.rows; i++) {
      t.target[i] *= factor;
    }
    targetUnit = 1 / factor;
  }

  private void negateRow(int row) {
    rowScale[row] = -rowScale[row];
    for (int j = 0; j < t.tiles.columns(); j++) {
      t.tiles.set(row, j, -t.tiles.get(row, j));
    }
  }

  private int addSlack(int row) {
    int j = append();
    t.tiles.set(row, j, 1);
    origin[j] = ~row;
    scale[j] = 1;
    return j;
  }

  private int append() {
    int j = t.tiles.append();
    if (j % Tiles.WIDTH == 0) {
      reserve();
      Arrays.fill(t.cost, j, j + Tiles.WIDTH, 0);
    }
    return j;
  }

  private void reserve() {
    t.reserveColumns();
    if (scale.length < t.cost.length) {
      scale = Arrays.copyOf(scale, t.cost.length);
      origin = Arrays.copyOf(origin, t.cost.length);
    }
  }

  @Override
  public int take(ProgramData from, int column) {
    int j = evictions.next(t.d);
    while (j >= 0 && origin(j) < 0) {
      j = evictions.next(t.d);
    }
    int evicted = j < 0 ? -1 : origin(j);
    j = j < 0 ? append() : j;
    origin[j] = column;
    from.matrix().column(column, entries);
    if (scaled) {
      scale[j] = scaleFor(scaleRows());
      define(j, column);
    } else {
      t.define(j, entries, from.objective().costs()[column]);
    }
    return evicted;
  }

  @Override
  public void takeTile(ProgramData from, int first) {
    int j = t.tiles.columns();
    if (from.matrix() instanceof DenseMatrix dense) {
      t.tiles.appendAll(dense.tiles(), first, first + Tiles.WIDTH);
      reserve();
      System.arraycopy(from.objective().costs(), first, t.cost, j, Tiles.WIDTH);
      for (int k = 0; k < Tiles.WIDTH; k++) {
        origin[j + k] = first + k;
      }
    } else {
      Shelf.super.takeTile(from, first);
    }
  }

  /** Returns the sum of the scaled entries' sizes. */
  private double scaleRows() {
    double size = 0;
    for (int i = 0; i < t.rows; i++) {
      entries[i] *= rowScale[i];
      size += Math.abs(entries[i]);
    }
    return size;
  }

  private double scaleFor(double size) {
    return size > LARGE * t.rows
        ? PowersOfTwo.inverse(size / t.rows)
        : Tiles.enlargement(size, t.rows);
  }

  private void define(int j, int column) {
    for (int i = 0; scale[j] != 1 && i < t.rows; i++) {
      entries[i] *= scale[j];
    }
    Objective objective = program.objective();
    t.define(j, entries, objective.sign() * objective.costs()[column] * scale[j]);
  }

  /** Restarts the tableau, with the same columns. */
  public void reload() {
    t.restart();
    for (int j = 0; j < t.tiles.columns(); j++) {
      int column = origin(j);
      if (column < 0) {
        Arrays.fill(entries, 0);
        entries[~column] = 1;
        t.define(j, entries, 0);
      } else {
        program.matrix().column(column, entries);
        scaleRows();
        define(j, column);
      }
    }
  }

  @Override
  public void makeRoom(Verdict verdict, int wanted) {
    evictions.cancel();
    if (verdict == Verdict.OPTIMAL && t.priced && Evictions.suit(t.tiles.columns())) {
      evictions.plan(t.d, 0, t.tiles.columns(), leastGain() * t.rows, t.basicCost(), wanted);
    }
  }

  @Override
  public void question(double[] y, double[] slack) {
    double tolerance = leastGain();
    for (int i = 0; i < t.rows; i++) {
      y[i] = t.y[i] * rowScale[i];
      slack[i] = tolerance * Math.abs(rowScale[i]);
    }
  }

  /** For each unit of a column's size, which is at least an eighth of the rows. */
  private double leastGain() {
    double[] prices = t.priced ? t.prices : t.y;
    double largest = 0;
    for (int p = 0; p < t.rows; p++) {
      largest = Math.max(largest, Math.abs(prices[p]));
    }
    return 8 * Tolerance.FULL_DUAL * largest;
  }

  @Override
  public int basicColumn(int position) {
    return origin(t.basic[position]);
  }

  /** The program's column for a variable, or ~i for the slack or the artificial of row i. */
  int origin(int j) {
    return j < inOrder ? j : origin[j];
  }

  /** The value of a column's variable that is 1 in the tableau. */
  double unit(int j) {
    return scale[j] * targetUnit;
  }

  /** The columns that a like solve needs, after an optimum. */
  public int[] nearestColumns() {
    return Nearest.columns(
        t.rows,
        0,
        t.tiles.columns(),
        j -> t.isBasic(j) ? 0 : Float.MIN_VALUE + Math.abs(t.d[j]),
        this::origin);
  }

  /** Lets go of the caller's program. */
  public void release() {
    program = ProgramData.EMPTY;
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return t.tiles.data().length + 4L * t.cost.length < LIGHT;
  }
}
