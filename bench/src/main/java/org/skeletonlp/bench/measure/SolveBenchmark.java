package org.skeletonlp.bench.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Verdict;
import org.skeletonlp.bench.workload.Words;
import org.skeletonlp.bench.workload.Workload;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/**
 * Whole solves of generated problems. An invocation solves as many instances as JMH's operations
 * per invocation say, so that policies can be compared on exactly the same ones.
 */
@SuppressWarnings("NullAway.Init")
public class SolveBenchmark extends Checked {
  private enum Entry {
    ARRAYS,
    BORROWED,
    MODEL,
    BAD_START,
    WORKSPACE
  }

  @Param("random")
  public String family;

  @Param({"4x128", "8x2048", "16x100000", "100x20000"})
  public String shape;

  @Param("16")
  public int instances;

  @Param("default")
  public String policy;

  /** simd or plain. */
  @Param("simd")
  public String kernel;

  /**
   * Where the timed call begins: arrays, borrowed (arrays too), model, bad-start (a model too) or
   * workspace.
   */
  @Param("arrays")
  public String from;

  /** off, timing (the solver's default), listener or recorder. */
  @Param("timing")
  public String profiling;

  @Param("1")
  public int pricingThreads;

  /** The time limit of a solve in milliseconds, or 0 for none. */
  @Param("0")
  public int cap;

  private Workload workload;
  private Entry entry;
  private int sweep;
  private HybridSolver solver;
  private Workspace workspace;
  private ExecutorService helpers;
  private double[] primal;
  private double[] dual;
  private double[] lower;
  private double[] upper;
  private @Nullable Solution[] latest;
  private @Nullable Recording recording;

  /** What the listener keeps, so that the compiler cannot drop the events. */
  @Nullable SolveEvent lastHeard;

  @Setup
  public void setUp(BenchmarkParams run) {
    Shape size = Shape.parse(shape);
    workload = Workload.of(family, size, instances);
    tally = new Tally(workload.answers(), Tally.STRICT);
    entry = Words.parse(Entry.values(), from, "entries");
    sweep = run.getOpsPerInvocation();
    helpers = Executors.newCachedThreadPool();
    solver = profiled(Solvers.builder(policy, kernel, cap).pricingThreads(pricingThreads, helpers));
    latest = new Solution[instances];
    if (entry == Entry.WORKSPACE) {
      workspace = solver.newWorkspace();
      primal = new double[size.columns()];
      dual = new double[size.rows()];
      lower = new double[size.columns()];
      upper = new double[size.columns()];
      Arrays.fill(lower, workload.instance(0).lower());
      Arrays.fill(upper, workload.instance(0).upper());
      // The workspace grows to its full size before anything is counted.
      IntStream.range(0, instances).forEach(this::solveInWorkspace);
    } else if (entry == Entry.MODEL || entry == Entry.BAD_START) {
      workload.programs();
    }
    if (entry == Entry.BAD_START) {
      workload.badStarts();
    }
  }

  private HybridSolver profiled(HybridSolver.Builder builder) {
    switch (profiling) {
      case "off" -> builder.timing(false);
      case "timing" -> builder.timing(true);
      case "listener" -> builder.listener(event -> lastHeard = event);
      case "recorder" -> {
        recording = new Recording();
        recording.setToDisk(false);
        recording.start();
      }
      default -> throw new IllegalArgumentException("unknown profiling: " + profiling);
    }
    return builder.build();
  }

  /**
   * Once an answer is not right the time is void, and the rest of a sweep would only waste more.
   */
  @Benchmark
  public void solve() {
    int done = 0;
    do {
      int k = workload.next();
      try {
        Solution solution = solve(k);
        tally.judge(k, solution.status(), solution.objective());
      } catch (IllegalArgumentException policyRefused) {
        tally.record(Verdict.REFUSED);
      }
    } while (++done < sweep && tally.allRight());
  }

  private Solution solve(int k) {
    return switch (entry) {
      case ARRAYS -> solver.solve(workload.instance(k).toProgram());
      case BORROWED -> solveBorrowed(workload.instance(k));
      case MODEL -> keep(k, solver.solve(workload.programs()[k]));
      case BAD_START -> keep(k, solver.solveFrom(workload.programs()[k], workload.badStarts()[k]));
      case WORKSPACE -> solveInWorkspace(k);
    };
  }

  private Solution solveBorrowed(DenseLp lp) {
    return solver.solve(LinearProgram.borrowStandardForm(lp.a(), lp.b(), lp.c()));
  }

  private Solution keep(int k, Solution solution) {
    latest[k] = solution;
    return solution;
  }

  private Solution solveInWorkspace(int k) {
    DenseLp lp = workload.instance(k);
    Solution solution;
    if (lp.isStandardForm()) {
      solution = workspace.solve(lp.a(), lp.b(), lp.c());
    } else if (!lp.inequalities()) {
      solution = workspace.solve(lp.toProgram());
    } else if (lp.isFree()) {
      solution = workspace.solveInequalities(lp.a(), lp.b(), lp.c());
    } else {
      solution = workspace.solveInequalities(lp.a(), lp.b(), lp.c(), lower, upper);
    }
    solution.primal(primal);
    solution.dual(dual);
    return solution;
  }

  @TearDown(Level.Iteration)
  public void publishWork() {
    if (entry == Entry.MODEL || entry == Entry.BAD_START) {
      Solvers.noteWork(Arrays.stream(latest).filter(Objects::nonNull).toList());
    } else if (entry == Entry.WORKSPACE) {
      Findings.note(Findings.BYTES, bytesOfASolve());
    }
  }

  /** JMH's gc profiler would count its own allocation too. */
  private double bytesOfASolve() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int k = 0; k < instances; k++) {
      solveInWorkspace(k);
    }
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / instances;
  }

  @TearDown
  public void tearDown() {
    helpers.shutdown();
    if (recording != null) {
      recording.close();
    }
  }
}
