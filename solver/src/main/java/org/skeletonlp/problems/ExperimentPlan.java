package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.design.DesignSolve;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.design.space.Sensitivity;
import org.skeletonlp.model.Status;

/**
 * The answer to a {@link Design}. The objective is the criterion of the returned weights. With
 * whole runs, the status and the residuals are those of the best shares: the runs themselves are
 * searched for, and {@link #efficiencyBound} says how much better any could be.
 */
public final class ExperimentPlan extends Answered {
  private final Experiments experiments;
  private final Criterion criterion;
  private final DesignSolve.Found found;
  private final boolean whole;

  ExperimentPlan(
      Experiments experiments, Criterion criterion, DesignSolve.Found found, boolean whole) {
    super(
        found.profile(),
        found.status(),
        criterion.objective(found.loss()),
        found.judge().residuals(found.sharesLoss()));
    this.experiments = experiments;
    this.criterion = criterion;
    this.found = found;
    this.whole = whole;
  }

  /** Returns the criterion for one run in all: n runs divide a variance by n, and multiply M. */
  public double criterion() {
    return objective();
  }

  /** Returns the criterion of the best shares, which whole runs can only approach. */
  public double approximateCriterion() {
    return criterion.objective(found.sharesLoss());
  }

  /**
   * Returns where to measure: in rising order over a domain, or in a table's order. Of several
   * factors it gives the first.
   */
  public double[] points() {
    return Arrays.stream(places()).map(experiments.labels::time).toArray();
  }

  /** Returns each point's value of each factor, or its t alone. */
  public double[][] settings() {
    return found.design().points().stream().map(this::setting).toArray(double[][]::new);
  }

  private double[] setting(Point point) {
    return Arrays.stream(point.place()).map(experiments.labels::time).toArray();
  }

  /** Returns each point's index in the table of candidates, or -1 if there is no table. */
  public int[] candidates() {
    return Arrays.stream(places()).mapToInt(experiments.labels::index).toArray();
  }

  private double[] places() {
    return found.design().points().stream().mapToDouble(point -> point.place()[0]).toArray();
  }

  /** Returns each point's share of the runs. The shares sum to 1. */
  public double[] weights() {
    double total = Arrays.stream(found.design().weights()).sum();
    return Arrays.stream(found.design().weights()).map(weight -> weight / total).toArray();
  }

  /**
   * Returns each point's number of runs.
   *
   * @throws IllegalStateException unless the design was {@link Design#withRuns}
   */
  public int[] runs() {
    if (!whole) {
      throw new IllegalStateException("there are whole runs only after withRuns");
    }
    return Arrays.stream(found.design().weights()).mapToInt(runs -> (int) runs).toArray();
  }

  /** Returns a bound that this design's efficiency, against the best shares, is not below. */
  public double efficiencyBound() {
    return Double.isNaN(found.loss()) ? Double.NaN : found.judge().efficiency(found.loss());
  }

  /**
   * Returns the terms that are combinations of earlier ones in every experiment, to within
   * rounding. They are why a design is {@link Status#INFEASIBLE}.
   */
  public int[] redundantTerms() {
    return found.redundantTerms().clone();
  }

  /**
   * Returns the sensitivity function of the equivalence theorem, over the criterion. At the optimum
   * it is at most 1, and touches 1 at the points of the best shares.
   */
  public Graph sensitivityCurve() {
    return sensitivityCurve(0);
  }

  /**
   * Returns the sensitivity along one factor. With several, it is the highest on the lines that run
   * that way through the design's points.
   */
  public Graph sensitivityCurve(int factor) {
    Region region = found.judge().region();
    Objects.checkIndex(factor, region.axes());
    List<double[]> places = found.design().points().stream().map(Point::place).toList();
    List<double[]> lines = region.axes() == 1 ? List.of(new double[1]) : places;
    double[] chosen = places.stream().mapToDouble(at -> at[factor]).sorted().distinct().toArray();
    Samples axis = region.axis(factor);
    Sensitivity proof = found.judge().proof();
    DoubleUnaryOperator highest =
        value -> {
          double top = proof == null || lines.isEmpty() ? Double.NaN : 0;
          for (int k = 0; proof != null && k < lines.size(); k++) {
            double[] place = lines.get(k).clone();
            place[factor] = value;
            top = Math.max(top, proof.at(region.at(place).block()));
          }
          return top;
        };
    return Graph.of(
        region.axes() == 1 ? axis : axis.finer(new double[0]).finer(new double[0]),
        chosen,
        experiments.labels::time,
        highest);
  }
}
