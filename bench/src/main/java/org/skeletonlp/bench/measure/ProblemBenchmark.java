package org.skeletonlp.bench.measure;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.MedianFit;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Problem;

/** A ready-made problem, from the caller's function or table to the answer in its own terms. */
@SuppressWarnings("NullAway.Init")
public class ProblemBenchmark extends Checked {
  private record Instance(Supplier<Problem<? extends Outcome>> statement, Answer answer) {}

  private static final Latest<List<Instance>> LATEST = new Latest<>();

  @Param({PowerEstimation.NAME, MedianFit.NAME})
  public String family;

  /** Coefficients by observations. Estimation runs on an interval, and ignores the second. */
  @Param("10x100000")
  public String shape;

  /** The number of tables. Estimation has an instance for each coefficient but the constant. */
  @Param("4")
  public int instances;

  private List<Instance> problems;
  private HybridSolver solver;
  private int sweep;
  private int next;

  @Setup
  public void setUp(BenchmarkParams run) {
    problems = LATEST.get(List.of(family, shape, instances), () -> make(Shape.parse(shape)));
    tally = new Tally(problems.stream().map(Instance::answer).toList(), Tally.STRICT);
    solver = HybridSolver.create();
    sweep = run.getOpsPerInvocation();
  }

  private List<Instance> make(Shape size) {
    if (family.equals(PowerEstimation.NAME)) {
      PowerEstimation estimation = new PowerEstimation(size.rows() - 1);
      return IntStream.range(0, estimation.degree())
          .mapToObj(k -> new Instance(() -> estimation.continuous(k), estimation.answers().get(k)))
          .toList();
    }
    return IntStream.range(0, instances)
        .mapToObj(k -> MedianFit.generate(size, k))
        .map(table -> new Instance(table::fitting, table.answer()))
        .toList();
  }

  @Benchmark
  public void solve() {
    for (int done = 0; done < sweep; done++) {
      next = (next + 1) % problems.size();
      Outcome answer = problems.get(next).statement.get().solveWith(solver);
      tally.judge(next, answer.status(), answer.objective());
    }
  }
}
