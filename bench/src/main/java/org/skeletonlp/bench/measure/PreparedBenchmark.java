package org.skeletonlp.bench.measure;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/** One matrix with many right-hand sides, each within about 5% of a common one. */
@SuppressWarnings("NullAway.Init")
public class PreparedBenchmark extends Checked {
  private static final double SPREAD = 0.05;

  @Param({"8x2048", "16x100000"})
  public String shape;

  @Param("64")
  public int instances;

  /** Whether the matrix is prepared once, or each solve is cold on the built model. */
  @Param({"true", "false"})
  public boolean prepared;

  private Function<double[], Solution> solver;
  private List<double[]> sides;
  private int next;

  @Setup
  public void setUp() {
    DenseLp lp = Family.RANDOM.generate(Shape.parse(shape), 0);
    LinearProgram program = lp.toProgram();
    SplittableRandom random = new SplittableRandom(1);
    sides = Stream.generate(() -> near(lp.b(), random)).limit(instances).toList();
    tally =
        new Tally(
            sides.stream().map(b -> Answer.proven(program.withRightHandSide(b))).toList(),
            Tally.STRICT);
    HybridSolver hybrid = HybridSolver.create();
    solver =
        prepared
            ? hybrid.prepare(program)::solveForRightHandSide
            : b -> hybrid.solve(program.withRightHandSide(b));
  }

  private static double[] near(double[] b, SplittableRandom random) {
    return Arrays.stream(b).map(value -> value + SPREAD * random.nextGaussian()).toArray();
  }

  @Benchmark
  public void solve() {
    next = (next + 1) % instances;
    Solution solution = solver.apply(sides.get(next));
    tally.judge(next, solution.status(), solution.objective());
  }
}
