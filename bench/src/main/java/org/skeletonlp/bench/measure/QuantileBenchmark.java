package org.skeletonlp.bench.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.RegressionTable;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.problems.Fitting;

/** Quantile regression, from the arrays of a table to the coefficients. */
@SuppressWarnings("NullAway.Init")
public class QuantileBenchmark extends Checked {
  private static final Latest<RegressionTable> TABLE = new Latest<>();
  private static final Latest<Answer> OPTIMUM = new Latest<>();

  /** The kind of {@link RegressionTable}. */
  @Param({"smooth", "tied", "factor"})
  public String table;

  /** Numeric terms by rows. */
  @Param("10x100000")
  public String shape;

  /** How many, evenly spaced: one is the median. */
  @Param("1")
  public int quantiles;

  RegressionTable data;
  double[] taus;
  private final HybridSolver solver = HybridSolver.create();
  private String[] labels;

  @Setup
  public void setUp() {
    data =
        TABLE.get(
            List.of(table, shape), () -> RegressionTable.generate(table, Shape.parse(shape), 1));
    labels = data.labels();
    taus = IntStream.rangeClosed(1, quantiles).mapToDouble(k -> k / (quantiles + 1.0)).toArray();
    // Our proven answer is the standard, so each of quantreg's runs also confirms it.
    Answer right = OPTIMUM.get(List.of(table, shape, quantiles), this::fit);
    tally = new Tally(List.of(right), tolerance());
  }

  double tolerance() {
    return Tally.STRICT;
  }

  private Answer fit() {
    Fitting median = data.fitting(labels);
    return Answer.of(
        quantiles == 1 ? solver.solve(median) : solver.solve(median.atQuantiles(taus)));
  }

  void run() {
    Answer answer = fit();
    tally.judge(0, answer.status(), answer.objective());
  }

  @Benchmark
  public void solve() {
    run();
  }
}
