package org.skeletonlp.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.SparkSession;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;

/**
 * Spark on two local threads beside the solve on one machine. All cases share one JVM and one
 * session, and the smallest size warms them up.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(0)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SparkBenchmark {
  private static final int TERMS = 10;
  private static final int PARTITIONS = 8;
  private static final HybridSolver SOLVER = HybridSolver.create();
  private static final Map<String, Double> OPTIMA = new HashMap<>();

  /** Rows of a table, or columns of the wide program. */
  @Param({"500000", "2000000", "20000000"})
  public int size;

  /** WIDE, or a {@link Table} for a median fit. */
  @Param({"WIDE", "SMOOTH", "MOSTLY_ZERO"})
  public String subject;

  /** The problem in arrays, which are filled before the clock starts. */
  @State(Scope.Benchmark)
  public static class InMemory {
    private LinearProgram program;
    private Fitting fitting;

    @Setup
    public void fill(SparkBenchmark run) {
      if (run.isWide()) {
        program = WideProgram.DENSE.listed(TERMS, run.size);
      } else {
        fitting = Table.valueOf(run.subject).fitting(run.size, TERMS, 0.5);
      }
    }

    @TearDown
    public void free() {
      program = null;
      fitting = null;
    }
  }

  /** What JMH reports beside Spark's time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counts {
    public int passes;
    public double megabytesToDriver;
    public double secondsOfFirstPass;
    private SparkSession spark;

    @Setup(Level.Trial)
    public void start() {
      spark = LocalSpark.session();
      System.gc();
    }
  }

  @Benchmark
  public void oneMachine(InMemory data) {
    if (isWide()) {
      var solution = SOLVER.solve(data.program);
      check(solution, solution.objective());
    } else {
      Fit fit = SOLVER.solve(data.fitting);
      check(fit, fit.loss());
    }
  }

  @Benchmark
  public void spark(Counts counts) {
    try (Traffic traffic = new Traffic(counts.spark)) {
      counts.passes = isWide() ? solveWide(counts.spark) : fit(counts.spark);
      counts.megabytesToDriver = traffic.bytes() / 1e6;
      counts.secondsOfFirstPass = traffic.secondsOfFirstJob();
    }
  }

  private int solveWide(SparkSession spark) {
    try (SparkColumns columns = WideProgram.DENSE.cache(spark, TERMS, size, PARTITIONS)) {
      var solution =
          SOLVER.solve(GeneralizedProgram.of(WideProgram.DENSE.rightHandSide(TERMS), columns));
      check(solution, solution.objective());
      return columns.passes();
    }
  }

  private int fit(SparkSession spark) {
    QuantileRegressionModel model =
        new QuantileRegression().fit(Table.valueOf(subject).on(spark, size, TERMS, PARTITIONS));
    check(model.loss());
    return model.passes();
  }

  private boolean isWide() {
    return subject.equals("WIDE");
  }

  private void check(Outcome outcome, double optimum) {
    if (outcome.status() != Status.OPTIMAL) {
      throw new AssertionError(outcome.status());
    }
    check(optimum);
  }

  /** Whichever of the two comes second must agree with the first. */
  private void check(double optimum) {
    double first = OPTIMA.computeIfAbsent(subject + size, unused -> optimum);
    if (!(Math.abs(optimum - first) <= 1e-9 * Math.abs(first))) {
      throw new AssertionError("the optima differ: " + first + " and " + optimum);
    }
  }
}
