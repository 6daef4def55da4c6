package org.skeletonlp.bench.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/**
 * A re-solve from the earlier solution, after each right-hand side has moved up or down by 1%. Its
 * pivots are noted beside those of a cold solve of the changed model, if that still has an optimum.
 */
@SuppressWarnings("NullAway.Init")
public class WarmStartBenchmark extends Checked {
  private static final double CHANGE = 0.01;

  @Param("model.mps")
  public String model;

  private HybridSolver solver;
  private Solution earlier;
  private LinearProgram changed;
  private Solution cold;
  private Solution warm;

  @Setup
  public void setUp() {
    LinearProgram program = ModelFile.read(Path.of(model));
    solver = HybridSolver.create();
    earlier = solver.solve(program);
    changed = change(program);
    cold = solver.solve(changed);
    tally = new Tally(List.of(Answer.of(cold)), Tally.STRICT);
  }

  private static LinearProgram change(LinearProgram program) {
    SplittableRandom random = new SplittableRandom(1);
    double[] lower = new double[program.rows()];
    double[] upper = new double[program.rows()];
    for (int i = 0; i < lower.length; i++) {
      double factor = random.nextBoolean() ? 1 + CHANGE : 1 - CHANGE;
      lower[i] = factor * program.rowLowerBound(i);
      upper[i] = factor * program.rowUpperBound(i);
    }
    return program.withRowBounds(lower, upper);
  }

  @Benchmark
  public void solve() {
    warm = solver.solve(changed, earlier);
    tally.judge(0, warm.status(), warm.objective());
  }

  @TearDown(Level.Iteration)
  public void publishPivots() {
    if (cold.status() == Status.OPTIMAL) {
      Findings.note(Findings.PIVOTS, (double) Solvers.pivots(warm));
      Findings.note(Findings.COLD_PIVOTS, (double) Solvers.pivots(cold));
    }
  }
}
