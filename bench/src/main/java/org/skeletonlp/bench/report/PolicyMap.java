package org.skeletonlp.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.skeletonlp.bench.measure.SolveBenchmark;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;

/** The policies' results on each family, shape and start. */
final class PolicyMap {
  static final String BASELINE = "simplex-only";

  /** The policies on the same problems, from one run. */
  record Cell(Family family, Shape shape, boolean badStart, Run run) {
    Key key(String policy) {
      return Key.solve(family, shape)
          .with("from", badStart ? "bad-start" : "model")
          .with("policy", policy);
    }

    /** The policy's time over the simplex's; infinite if it did not finish. */
    double time(String policy) {
      return run.micros(key(policy)) / run.micros(key(BASELINE));
    }

    double metric(String policy, String name) {
      return run.metric(key(policy), name);
    }

    boolean finished(String policy) {
      return Double.isFinite(run.micros(key(policy)));
    }

    String start() {
      return badStart ? "bad" : "cold";
    }
  }

  private final List<String> policies;
  private final List<Cell> cells = new ArrayList<>();

  PolicyMap(Results all) {
    Results results = all.of(Part.MAP, Part.MAP_LARGE);
    policies = Results.values(results.keys(SolveBenchmark.class), "policy");
    List<Shape> shapes = Results.shapes(results.keys(SolveBenchmark.class));
    for (Family family : Family.MAPPED) {
      for (boolean badStart : new boolean[] {false, true}) {
        for (Shape shape : shapes) {
          Cell blank = new Cell(family, shape, badStart, Run.NONE);
          Run run = results.comparing(policies.stream().map(blank::key).toList());
          if (run.has(blank.key(BASELINE))) {
            cells.add(new Cell(family, shape, badStart, run));
          }
        }
      }
    }
  }

  List<String> policies() {
    return policies;
  }

  List<Family> families() {
    return cells.stream().map(Cell::family).distinct().toList();
  }

  List<Cell> cells() {
    return cells;
  }

  List<Cell> cells(Predicate<Cell> wanted) {
    return cells.stream().filter(wanted).toList();
  }

  /** The geometric mean of a policy's time over the simplex's, in the cells that measured it. */
  static double meanTime(List<Cell> cells, String policy) {
    return Means.geometric(
        cells.stream()
            .filter(cell -> cell.finished(BASELINE) && cell.run().has(cell.key(policy)))
            .mapToDouble(cell -> cell.time(policy)));
  }

  /** The mean time of auto over that of the one fixed policy that is best on the family. */
  double autoOverBest(Family family) {
    List<Cell> own = cells(cell -> cell.family == family);
    double best =
        policies.stream()
            .filter(policy -> !policy.equals("auto"))
            .mapToDouble(policy -> meanTime(own, policy))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    return meanTime(own, "auto") / best;
  }
}
