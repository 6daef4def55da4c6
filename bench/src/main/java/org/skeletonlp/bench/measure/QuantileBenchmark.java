package org.skeletonlp.bench.measure;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.peer.Quantreg;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.RegressionTable;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fitting;

/**
 * Quantile regression, from the arrays of a table to the coefficients, here and in R's quantreg.
 */
@SuppressWarnings("NullAway.Init")
public class QuantileBenchmark extends Checked {
  private static final String OURS = "ours";

  /** The kind of {@link RegressionTable}, its numeric terms by rows, and how many quantiles. */
  @Param({"smooth/10x100000/1", "tied/5x30000/1", "factor/4x20000/1"})
  public String job;

  /** Ours, or a method of quantreg: br, fn, pfn, pfnb or sfn. */
  @Param(OURS)
  public String method;

  private final HybridSolver solver = HybridSolver.create();
  private RegressionTable table;
  private String[] labels;
  private double[] quantiles;
  private @Nullable Quantreg peer;

  @Setup
  public void setUp() throws IOException {
    String[] words = job.split("/", -1);
    table = RegressionTable.generate(words[0], Shape.parse(words[1]), 1);
    labels = table.labels();
    int count = Integer.parseInt(words[2]);
    quantiles = IntStream.rangeClosed(1, count).mapToDouble(k -> k / (count + 1.0)).toArray();
    // Our proven answer is the standard, so each of quantreg's runs also confirms it.
    List<Answer> right = List.of(Answer.of(fit()));
    peer = method.equals(OURS) ? null : new Quantreg(table);
    tally = new Tally(right, peer == null ? Tally.STRICT : Tally.LENIENT);
  }

  private Outcome fit() {
    Fitting median = table.fitting(labels);
    return quantiles.length == 1
        ? solver.solve(median)
        : solver.solve(median.atQuantiles(quantiles));
  }

  @Benchmark
  public void solve() throws IOException {
    if (peer == null) {
      Outcome answer = fit();
      tally.judge(0, answer.status(), answer.objective());
    } else {
      peer.fit(method, quantiles);
    }
  }

  @TearDown(Level.Invocation)
  public void judgePeer() throws IOException {
    if (peer != null) {
      tally.judge(0, Status.OPTIMAL, peer.loss());
    }
  }

  @TearDown
  public void stopPeer() throws IOException {
    if (peer != null) {
      peer.close();
    }
  }
}
