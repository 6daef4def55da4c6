package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.skeletonlp.design.judge.DesignJudge;
import org.skeletonlp.design.space.Leaders;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.design.space.Sensitivity;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * Searches for a design with a whole number of runs at each point. It rounds the best shares,
 * exchanges runs, and shakes the result out of local optima. Effort is counted and the shakes are
 * seeded, so the answer does not depend on the clock.
 */
final class WholeRuns {
  private static final int MOST_SHAKES = 400;
  private static final long MOST_WORK = 2_000_000_000L;
  private static final int LARGEST_POOL = 6144;

  /** The pool's points times the square of the terms, which one exchange costs. */
  private static final int POOL_WORK = 4_000_000;

  private WholeRuns() {}

  /** Returns a design whose weights are its runs. It may fail to estimate the targets. */
  static Mix search(DesignJudge judge, Frame basis, Mix shares, int total, Control control) {
    Frame pool = basis.of(pool(judge, shares, basis.rank));
    Exchanges exchanges = new Exchanges(pool, control);
    double[] runs = Arrays.copyOf(apportioned(shares.weights(), total), pool.size());
    double merit = exchanges.descend(runs);
    Mix best = new Mix(pool.points, runs).support();
    double loss = judge.loss(best);
    Random random = new Random(total);
    for (int shake = 0; shake < MOST_SHAKES && exchanges.work() < MOST_WORK; shake++) {
      if (judge.efficiency(loss) >= DesignJudge.OPTIMAL || !control.mayIterate()) {
        return best;
      }
      double[] trial = shaken(runs, 2 + random.nextInt(Math.min(total, basis.rank)), random);
      double trialMerit = exchanges.descend(trial);
      control.pivoted(false, Double.NaN);
      if (trialMerit < merit * (1 - DesignTolerance.GAIN)) {
        best = new Mix(pool.points, trial).support();
        loss = judge.loss(best);
      }
      if (trialMerit <= merit * (1 + DesignTolerance.GAIN)) {
        runs = trial;
        merit = Math.min(merit, trialMerit);
      }
    }
    if (!judge.region().isContinuous()) {
      return best;
    }
    Mix slid = new Sliding(basis, judge.region(), best).settled(control);
    return judge.loss(slid) <= loss * (1 + DesignTolerance.MERGED_RUNS) ? slid : best;
  }

  /** The points of the best shares, and then the nodes that are nearest to being among them. */
  private static List<Point> pool(DesignJudge judge, Mix shares, int rank) {
    Region region = judge.region();
    int count = region.nodes().count();
    int room = Math.max(768, Math.min(LARGEST_POOL, POOL_WORK / rank / rank));
    Sensitivity proof = judge.proof();
    int[] nodes =
        count <= room || proof == null
            ? Leaders.spread(count, room)
            : Leaders.withHighest(proof.atNodes(region.nodes()), count, room / 3);
    TreeSet<Point> known = new TreeSet<>(Point.BY_PLACE);
    known.addAll(shares.points());
    List<Point> points = new ArrayList<>(shares.points());
    Arrays.stream(nodes).mapToObj(region::node).filter(known::add).forEach(points::add);
    return points;
  }

  /** The efficient rounding of Pukelsheim and Rieder, which leaves no point out if it can. */
  private static double[] apportioned(double[] weights, int total) {
    double scale = Math.max(total - weights.length / 2.0, total / 2.0);
    double[] runs = Arrays.stream(weights).map(weight -> Math.ceil(scale * weight)).toArray();
    for (double extra = Dense.sum(runs) - total; extra != 0; extra -= Math.signum(extra)) {
      int chosen = -1;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < runs.length; i++) {
        double urge = extra < 0 ? -runs[i] / weights[i] : (runs[i] - 1) / weights[i];
        if (runs[i] > 0 && (urge > most || (urge == most && weights[i] < weights[chosen]))) {
          most = urge;
          chosen = i;
        }
      }
      runs[chosen] -= Math.signum(extra);
    }
    return runs;
  }

  private static double[] shaken(double[] runs, int moves, Random random) {
    double[] shaken = runs.clone();
    for (int move = 0; move < moves; move++) {
      int[] used = IntStream.range(0, shaken.length).filter(i -> shaken[i] > 0).toArray();
      shaken[used[random.nextInt(used.length)]]--;
      shaken[random.nextInt(shaken.length)]++;
    }
    return shaken;
  }
}
