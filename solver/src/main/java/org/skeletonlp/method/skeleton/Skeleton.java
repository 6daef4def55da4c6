package org.skeletonlp.method.skeleton;

import org.skeletonlp.data.Entries;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Tolerance;

/**
 * Bakhshiyan and Goryainov's skeleton algorithm, on the columns of a dense tableau. No matrix is
 * inverted.
 *
 * <p>A <i>ray</i> of a level is a non-negative mix of columns whose images there sum to zero at a
 * negative cost. A <i>descent</i> prices out the level's strict basis and asks the level below for
 * a ray. An <i>ascent</i> brings one back: it is either a cheaper strict basis, or completes to a
 * ray of this level. A cheaper strict basis at the top ends an <i>iteration</i>.
 */
public final class Skeleton {
  /** Follows the search, and may end it. */
  public interface Supervisor {
    /** Hears that the tableau has a cheaper feasible point. */
    void improved(double objective);

    /** Is asked after each scan and each iteration. */
    boolean handsOver();
  }

  /** Without a start, the target is first given this many times a typical cost. */
  private static final double TRIAL_COST = 30;

  private static final int MAX_BUILDS = 8;
  private static final int MAX_SETBACKS = 8;
  private static final int SHUNNED_EACH_BUILD = 2;

  private final Control control;
  private final Ladder ladder = new Ladder();
  private final IndexedVector ray = new IndexedVector(0);
  private final Entries direction = new Entries();
  private final Entries point = new Entries();

  /** The columns of the levels at which the first ascents stopped, which a new build avoids. */
  private final Entries shunned = new Entries();

  private final Form form;
  private Kernel kernel = Kernels.plain();
  private double costNoise;
  private double[] noCost = new double[0];
  private int padded;

  /** The scans since the build whose ascent stopped short, while there is no point yet. */
  private int setbacks;

  private boolean mayRebuild;
  private boolean feasible;

  /** Whether the target's cost is infinite, so that the real costs do not count. */
  private boolean symbolic;

  public Skeleton(Form form, Control control) {
    this.form = form;
    this.control = control;
  }

  /** Whether the last run left a feasible point in the tableau. */
  public boolean hasPoint() {
    return feasible;
  }

  /**
   * Builds the levels and iterates. The form gets each point, and the duals, the Farkas vector or
   * the ray of a verdict.
   *
   * @param fromPoint whether the tableau's present point is feasible
   * @return {@code UNDECIDED} if it was told to stop, or if rounding errors stopped it
   */
  public Verdict run(boolean fromPoint, Supervisor supervisor) {
    form.load();
    kernel = form.kernel();
    padded = Tiles.padded(form.tiles().columns());
    ray.reset(form.cost().length);
    point.clear();
    double targetSize = 0;
    for (int i = 0; i < form.tiles().rows(); i++) {
      targetSize += Math.abs(form.target()[i]);
    }
    feasible = fromPoint || targetSize == 0;
    symbolic = false;
    if (fromPoint) {
      form.readPoint(point);
    } else if (feasible) {
      form.writePoint(point);
    }
    double typicalCost = typicalCost();
    costNoise = form.costNoise(typicalCost);
    double startCost = feasible ? point.dot(form.cost()) : TRIAL_COST * targetSize * typicalCost;
    shunned.clear();
    for (int build = 1; ladder.build(form, startCost, shunned, control); build++) {
      if (!feasible && ladder.levels[0].pivotRow < 0) {
        return Verdict.UNDECIDED; // The target's square underflowed.
      }
      ladder.levels[0].step = startCost;
      setbacks = 0;
      mayRebuild = build < MAX_BUILDS;
      Verdict verdict = iterate(supervisor);
      if (!wantsRebuild()) {
        return verdict;
      }
      form.load();
    }
    return Verdict.UNDECIDED;
  }

  /** The first scan mostly finds a point. If a few do not, the search tends to take hundreds. */
  private boolean wantsRebuild() {
    return mayRebuild && setbacks == MAX_SETBACKS;
  }

  /**
   * For a run that ended without a point: offers the levels' columns to the form. They are
   * independent and nearly feasible, so they make a good first basis.
   *
   * @return false if there are none to offer
   */
  public boolean offerColumns() {
    if (ray.count == 0) {
      return false;
    }
    point.clear();
    point.add(ray.index[0], 1);
    for (int depth = 1; depth <= ladder.bottom; depth++) {
      point.add(ladder.levels[depth].column, 1);
    }
    return form.offer(point);
  }

  private double typicalCost() {
    int count = Math.min(8, form.tiles().columns());
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += Math.abs(form.cost()[k]);
    }
    return sum > 0 ? sum / count : 1;
  }

  private Verdict iterate(Supervisor supervisor) {
    Level top = ladder.levels[0];
    int depth = 0;
    while (control.proceed() && !wantsRebuild()) {
      for (; depth < ladder.bottom; depth++) {
        descend(depth);
        control.descended(ladder.levels[depth + 1].rows);
        restart(depth + 1);
      }
      boolean found = scan();
      depth = found ? ascend() : -1;
      if (depth == 0) {
        double cost = point.dot(form.cost());
        if (feasible && !(cost < top.step)) {
          return conclude(false); // What is left to gain is lost in rounding.
        }
        if (!control.mayIterate()) {
          return Verdict.UNDECIDED;
        }
        accept(cost, supervisor);
      } else if (depth < 0 && !feasible && !symbolic) {
        // A trial cost must never decide a status.
        becomeSymbolic();
        depth = 0;
      } else if (depth < 0) {
        return conclude(found);
      }
      if (supervisor.handsOver()) {
        break;
      }
      if (!feasible && !symbolic && depth > 0 && ++setbacks <= SHUNNED_EACH_BUILD) {
        shunned.add(ladder.levels[depth].column, 0);
      }
    }
    return Verdict.UNDECIDED;
  }

  private double[] costs(int depth) {
    return depth > 0 ? ladder.levels[depth - 1].estimate : symbolic ? noCost : form.cost();
  }

  private int descend(int depth) {
    Level level = ladder.levels[depth];
    return kernel.descend(costs(depth), level.step, level.g, level.estimate, padded);
  }

  /** Starts a level from the cheaper of its own column and its last strict basis. */
  private void restart(int depth) {
    Level level = ladder.levels[depth];
    double[] cost = costs(depth);
    double kept =
        level.strictBasis.count == 0 ? Double.POSITIVE_INFINITY : level.strictBasis.dot(cost);
    level.step = Math.min(kept, cost[level.column]);
    if (level.step < kept) {
      level.strictBasis.clear();
      level.strictBasis.add(level.column, 1);
    }
  }

  /** Solves the one-dimensional level, and starts a ray from any column that still gains. */
  private boolean scan() {
    control.scanned();
    Level level = ladder.levels[ladder.bottom];
    double[] cost = costs(ladder.bottom);
    int best = kernel.leastRatio(cost, level.g, level.noise, level.step, padded);
    ray.clear();
    if (best >= 0) {
      double least = cost[best] / level.g[best];
      if (ladder.bottom > 0) {
        level.step = least;
        level.strictBasis.clear();
        level.strictBasis.add(best, 1 / level.g[best]);
      } else if (!feasible || (level.step - least) * level.g[best] > estimateNoise()) {
        // The top level is the one-dimensional one, and changes only by an ascent.
        ray.put(best, 1);
        return true;
      }
    }
    int gaining = descend(ladder.bottom);
    if (gaining >= 0 && level.estimate[gaining] < -estimateNoise()) {
      ray.put(gaining, 1);
    }
    return ray.count > 0;
  }

  private double estimateNoise() {
    double sum = 0;
    for (int depth = 0; depth <= ladder.bottom; depth++) {
      sum += Math.abs(ladder.levels[depth].step) * ladder.levels[depth].noise;
    }
    return costNoise + Tolerance.ESTIMATE_NOISE * sum;
  }

  /** Climbs to the depth at which the ray is a cheaper strict basis; -1 if it is a ray of all. */
  private int ascend() {
    for (int depth = ladder.bottom; depth >= 0; depth--) {
      Level level = ladder.levels[depth];
      if (depth < ladder.bottom) {
        control.ascended(level.rows);
      }
      double alpha = 0;
      double weight = 0;
      for (int k = 0; k < ray.count; k++) {
        alpha += level.g[ray.index[k]] * ray.values[ray.index[k]];
        weight += ray.values[ray.index[k]];
      }
      Entries strictBasis = depth == 0 ? point : level.strictBasis;
      if (alpha > level.noise * weight) {
        copyRay(1 / alpha, strictBasis);
        if (depth > 0) {
          level.step = strictBasis.dot(costs(depth));
        }
        return depth;
      }
      for (int k = 0; alpha < 0 && k < strictBasis.count; k++) {
        int j = strictBasis.index[k];
        double added = -alpha * strictBasis.value[k];
        if (ray.values[j] != 0) {
          ray.values[j] += added;
        } else if (added != 0) {
          ray.put(j, added);
        }
      }
    }
    return -1;
  }

  private void copyRay(double factor, Entries into) {
    into.clear();
    for (int k = 0; k < ray.count; k++) {
      into.add(ray.index[k], factor * ray.values[ray.index[k]]);
    }
  }

  private void accept(double cost, Supervisor supervisor) {
    feasible = true;
    symbolic = false;
    ladder.levels[0].step = cost;
    form.writePoint(point);
    double objective = form.objective(cost);
    supervisor.improved(objective);
    control.iterated(objective);
  }

  private void becomeSymbolic() {
    symbolic = true;
    noCost = noCost.length < padded ? new double[form.cost().length] : noCost;
    Level top = ladder.levels[0];
    top.step = Math.abs(top.a0[top.pivotRow]);
  }

  private Verdict conclude(boolean withRay) {
    if (!withRay) {
      form.writeDuals(ladder.duals());
      return feasible ? Verdict.OPTIMAL : Verdict.INFEASIBLE;
    }
    if (!feasible) {
      return Verdict.UNDECIDED;
    }
    copyRay(1, direction);
    form.writeRay(direction);
    return Verdict.UNBOUNDED;
  }
}
