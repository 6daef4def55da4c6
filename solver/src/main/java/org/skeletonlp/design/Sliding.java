package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * Frees a design of whole runs from the nodes: each point slides with its runs along each axis, in
 * steps that grow while they gain and shrink when they do not. Points that meet become one.
 */
final class Sliding {
  private static final int MOST_SWEEPS = 200;
  private static final long MOST_WORK = 3_000_000_000L;

  private final Frame basis;
  private final Region region;
  private final List<Point> points;
  private final double[] runs;

  /** Each point's terms in the well-conditioned basis. */
  private final double[][] rows;

  /** Each point's next step along each axis, in cells. */
  private final double[][] steps;

  /** The factor of all points but the one that slides. */
  private double[][] others = {};

  private long work;

  Sliding(Frame basis, Region region, Mix design) {
    this.basis = basis;
    this.region = region;
    points = new ArrayList<>(design.points());
    runs = design.weights().clone();
    rows = points.stream().map(basis::termsOf).toArray(double[][]::new);
    steps = new double[runs.length][region.axes()];
    for (double[] step : steps) {
      Arrays.fill(step, 1);
    }
  }

  Mix settled(Control control) {
    boolean moving = true;
    for (int sweep = 0; moving && sweep < MOST_SWEEPS && work < MOST_WORK; sweep++) {
      moving = false;
      for (int i = 0; i < runs.length && control.proceed(); i++) {
        if (runs[i] > 0) {
          others = factorWithout(i);
          moving |= slide(i);
          rows[i] = basis.termsOf(points.get(i));
        }
      }
    }
    return new Mix(points, runs).support();
  }

  private double[][] factorWithout(int point) {
    double[][] weighted = new double[runs.length][];
    Arrays.setAll(weighted, i -> Dense.times(i == point ? 0 : Math.sqrt(runs[i]), rows[i]));
    work += 2L * runs.length * basis.rank * basis.rank;
    return new Reflections(Reflections.ridge(basis.rank, DesignTolerance.RANK_RIDGE), weighted)
        .triangle();
  }

  /** Returns whether the point has steps left to try. */
  private boolean slide(int i) {
    double merit = meritWith(points.get(i), runs[i]);
    for (int j = 0; j < runs.length; j++) {
      if (j != i
          && runs[j] > 0
          && areNear(points.get(i).place(), points.get(j).place())
          && meritWith(points.get(j), runs[i]) <= merit * (1 + DesignTolerance.MERGED_RUNS / 100)) {
        runs[j] += runs[i];
        runs[i] = 0;
        Arrays.fill(steps[j], 1);
        return true;
      }
    }
    boolean moving = false;
    for (int axis = 0; axis < steps[i].length; axis++) {
      double before = merit;
      for (int side = 0; side < 2 && merit == before; side++) {
        double[] cells = new double[steps[i].length];
        cells[axis] = steps[i][axis];
        Point trial = region.movedByCells(points.get(i).place(), cells);
        boolean stays = Point.BY_PLACE.compare(trial, points.get(i)) == 0;
        double value = stays ? merit : meritWith(trial, runs[i]);
        if (value < merit * (1 - DesignTolerance.SLIDING_GAIN)) {
          merit = value;
          points.set(i, trial);
        } else {
          steps[i][axis] = -steps[i][axis];
        }
      }
      steps[i][axis] *= merit < before ? 2 : 0.4;
      moving |= Math.abs(steps[i][axis]) > DesignTolerance.SLIDING_STEP;
    }
    return moving;
  }

  private boolean areNear(double[] a, double[] b) {
    for (int axis = 0; axis < a.length; axis++) {
      if (Math.abs(a[axis] - b[axis]) > region.step(a, axis)) {
        return false;
      }
    }
    return true;
  }

  private double meritWith(Point point, double count) {
    double[][] row = {Dense.times(Math.sqrt(count), basis.termsOf(point))};
    work += (long) basis.rank * basis.rank * (basis.rank + 16);
    return Merit.of(basis, new Reflections(Dense.times(1, others), row).triangle());
  }
}
