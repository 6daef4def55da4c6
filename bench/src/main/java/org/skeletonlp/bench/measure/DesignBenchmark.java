package org.skeletonlp.bench.measure;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Candidates;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.ExperimentPlan;
import org.skeletonlp.problems.Measurements;

/** An optimal design, from the rows of a table to shares with a proven efficiency. */
@SuppressWarnings("NullAway.Init")
public class DesignBenchmark extends Checked {
  static final double EFFICIENCY = 1 - 1e-9;

  private static final Latest<double[][]> TABLE = new Latest<>();
  private static final Latest<Answer> OPTIMUM = new Latest<>();

  @Param({"D", "A"})
  public String criterion;

  /** A family of {@link Candidates}. */
  @Param(Candidates.QUADRATIC)
  public String table;

  /** Parameters by candidates. */
  @Param("21x243")
  public String shape;

  double[][] rows;
  private final HybridSolver solver = HybridSolver.create();

  @Setup
  public void setUp() {
    rows = TABLE.get(List.of(table, shape), () -> Candidates.generate(table, Shape.parse(shape)));
    // Our proven answer is the standard, so each peer that finishes also confirms it.
    Answer right = OPTIMUM.get(List.of(criterion, table, shape), this::ours);
    tally = new Tally(List.of(right), Tally.STRICT);
  }

  private Answer ours() {
    Measurements candidates = Measurements.table(rows);
    Design design = isDeterminant() ? Design.dOptimal(candidates) : Design.aOptimal(candidates);
    ExperimentPlan plan = solver.solve(design.withEfficiency(EFFICIENCY));
    return plan.efficiencyBound() >= EFFICIENCY
        ? Answer.of(plan)
        : Answer.without(Status.IMPRECISE);
  }

  boolean isDeterminant() {
    return criterion.equals("D");
  }

  Answer answer() {
    return ours();
  }

  @Benchmark
  public void solve() {
    Answer answer = answer();
    tally.judge(0, answer.status(), answer.objective());
  }
}
