package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.Reflections;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * A singular design estimates its targets only if its points hit their places exactly. This moves
 * them there from nearby, by the method of Gauss and Newton on the estimates' bias.
 */
final class Aiming {
  private static final int STEPS = 3;

  private Aiming() {}

  static Mix at(Frame basis, Region region, Mix design) {
    if (!region.isContinuous() || basis.criterion.targets().length >= basis.rank) {
      return design;
    }
    Mix aimed = design;
    for (int step = 0; step < STEPS; step++) {
      aimed = improved(basis.of(aimed.points()), region, aimed);
    }
    return aimed;
  }

  private static Mix improved(Frame frame, Region region, Mix design) {
    double[][] factor = frame.factor(design.weights(), DesignTolerance.RANK_RIDGE);
    double[][] targets = Dense.transposed(frame.targets);
    double[][] solved = new double[targets.length][];
    Arrays.setAll(solved, k -> Dense.solveBoth(factor, targets[k]));
    double ridge = DesignTolerance.RANK_RIDGE * DesignTolerance.RANK_RIDGE;
    double[] bias = stacked(Dense.times(ridge, solved));
    double[][] white = Dense.solveTransposed(factor, frame.terms);
    double[][] shares =
        Dense.product(Dense.transposed(white), Dense.solveTransposed(factor, frame.targets));
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < design.size(); i++) {
      Point point = design.points().get(i);
      double[] share = Dense.times(design.weights()[i], shares[i]);
      for (int axis : region.freeAxes(point.place())) {
        double[] unseen =
            Dense.times(ridge, Dense.solveBoth(factor, frame.slope(region, point, axis)));
        double[][] effect = new double[share.length][];
        Arrays.setAll(effect, k -> Dense.times(share[k], unseen));
        columns.add(stacked(effect));
      }
    }
    if (columns.isEmpty()) {
      return design;
    }
    double[] step =
        new Reflections(
                Reflections.ridge(columns.size(), DesignTolerance.AIMING_RIDGE),
                Dense.transposed(columns.toArray(double[][]::new)))
            .fit(bias)
            .solution();
    List<Point> points = new ArrayList<>();
    for (int i = 0, next = 0; i < design.size(); i++) {
      double[] place = design.points().get(i).place();
      double[] cells = new double[place.length];
      for (int axis : region.freeAxes(place)) {
        cells[axis] = step[next++];
      }
      points.add(region.movedByCells(place, cells));
    }
    return new Mix(points, design.weights());
  }

  private static double[] stacked(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }
}
