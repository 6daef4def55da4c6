package org.skeletonlp.bench.measure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.bench.workload.Verdict;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/** Our solve of a model from a file, which is read beforehand. */
@SuppressWarnings("NullAway.Init")
public class FileBenchmark extends Checked {
  @Param("model.mps")
  public String model;

  /** The status and the objective, such as {@code OPTIMAL 17}, where they are known. */
  @Param(ModelFile.PROVE)
  public String expected;

  @Param("default")
  public String policy;

  @Param("simd")
  public String kernel;

  @Param("0")
  public int cap;

  private LinearProgram program;
  private HybridSolver solver;
  private @Nullable Solution latest;

  @Setup
  public void setUp() {
    ModelFile file = ModelFile.of(model, expected);
    program = file.program();
    tally = new Tally(List.of(file.answer()), Tally.STRICT);
    solver = Solvers.builder(policy, kernel, cap).build();
  }

  @Benchmark
  public void solve() {
    try {
      latest = solver.solve(program);
      tally.judge(0, latest.status(), latest.objective());
    } catch (IllegalArgumentException policyRefused) {
      tally.record(Verdict.REFUSED);
    }
  }

  @TearDown(Level.Iteration)
  public void publishWork() {
    Solvers.noteWork(Stream.ofNullable(latest).toList());
  }
}
