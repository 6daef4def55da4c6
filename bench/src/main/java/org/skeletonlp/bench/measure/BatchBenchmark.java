package org.skeletonlp.bench.measure;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Workload;
import org.skeletonlp.hybrid.Batch;
import org.skeletonlp.hybrid.BatchResult;
import org.skeletonlp.hybrid.HybridSolver;

/** A batch from the caller's arrays, of as many problems as there are operations per invocation. */
@SuppressWarnings("NullAway.Init")
public class BatchBenchmark extends Checked {
  @Param({"4x128", "8x2048"})
  public String shape;

  @Param("64")
  public int instances;

  @Param({"1", "2"})
  public int threads;

  private ExecutorService pool;
  private Batch batch;
  private List<DenseLp> inputs;

  @Setup
  public void setUp(BenchmarkParams run) {
    Workload workload = Workload.of(Family.RANDOM.toString(), Shape.parse(shape), instances);
    tally = new Tally(workload.answers(), Tally.STRICT);
    inputs =
        IntStream.range(0, run.getOpsPerInvocation())
            .mapToObj(k -> workload.instance(k % instances))
            .toList();
    pool = Executors.newFixedThreadPool(threads);
    batch = Batch.of(HybridSolver.create(), threads, pool);
  }

  @Benchmark
  public void solve() {
    for (BatchResult<Answer> result :
        batch.<DenseLp, Answer>solve(
            inputs, lp -> solver -> Answer.of(solver.solve(lp.toProgram())))) {
      Answer answer = result.answer();
      tally.judge((int) (result.index() % instances), answer.status(), answer.objective());
    }
  }

  @TearDown
  public void tearDown() {
    pool.shutdown();
  }
}
