package org.skeletonlp.hybrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Ranging;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;

/**
 * Kernels, threads and reused memory change the speed of a solve, and not one bit of its answer.
 */
class ThroughputTest {
  private static final HybridSolver SOLVER = HybridSolver.create();

  @Test
  void bothKernelsGiveTheSameBits() {
    HybridSolver plain = HybridSolver.builder().kernel(KernelChoice.PLAIN).build();
    HybridSolver simd = HybridSolver.builder().kernel(KernelChoice.SIMD).build();
    assertThat(plain.kernel()).startsWith("plain");
    assertThat(simd.kernel()).startsWith("simd");
    for (int seed = 0; seed < 40; seed++) {
      assertThat(bits(plain.solve(mixed(seed)))).isEqualTo(bits(simd.solve(mixed(seed))));
    }
  }

  /** Solves twice, for the test below. */
  public static void main(String[] arguments) {
    HybridSolver.create().solve(mixed(1));
    Solution solution = HybridSolver.create().solve(mixed(30));
    System.out.println(solution.profile().kernel() + " gives " + bits(solution));
  }

  @Test
  void withoutTheModuleThePlainKernelRunsAndSaysWhyOnce() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ThroughputTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("plain gives " + bits(SOLVER.solve(mixed(30))))
        .containsOnlyOnce("--add-modules jdk.incubator.vector");
  }

  @Test
  void noStatePassesBetweenSolvesOrThreads() {
    List<String> fresh =
        IntStream.range(0, 60).mapToObj(k -> bits(SOLVER.newWorkspace().solve(mixed(k)))).toList();
    Workspace workspace = SOLVER.newWorkspace();
    for (int k = 59; k >= 0; k--) {
      assertThat(bits(workspace.solve(mixed(k)))).isEqualTo(fresh.get(k));
    }
    assertThat(IntStream.range(0, 60).parallel().mapToObj(k -> SOLVER.solve(mixed(k))).toList())
        .extracting(ThroughputTest::bits)
        .isEqualTo(fresh);
  }

  @Test
  void pricingThreadsDoNotChangeTheAnswer() {
    LinearProgram program = Gaussian.program(8, 150_000, 1);
    String alone = bits(SOLVER.solve(program));
    ExecutorService pool = Executors.newFixedThreadPool(2);
    AtomicInteger tasks = new AtomicInteger();
    HybridSolver threaded =
        HybridSolver.builder()
            .pricingThreads(
                3,
                task -> {
                  tasks.incrementAndGet();
                  pool.execute(task);
                })
            .build();
    assertThat(bits(threaded.solve(program))).isEqualTo(alone);
    assertThat(tasks.get()).isPositive();
    pool.shutdown();
    assertThat(bits(threaded.solve(program))).isEqualTo(alone);
  }

  /** On the plain kernel, since vector code allocates until the JIT has compiled it. */
  @ParameterizedTest
  @CsvSource({"4, 128, 1", "8, 2048, 1", "8, 2048, 1e6", "30, 3000, 1"})
  void aWorkspaceAllocatesNothing(int rows, int columns, double firstRowScale) {
    Workspace workspace = HybridSolver.builder().kernel(KernelChoice.PLAIN).build().newWorkspace();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Gaussian[] problems = new Gaussian[10];
    Arrays.setAll(problems, seed -> new Gaussian(rows, columns, seed));
    for (Gaussian problem : problems) {
      Arrays.setAll(problem.a[0], j -> problem.a[0][j] * firstRowScale);
    }
    double[] x = new double[columns];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (Gaussian problem : problems) {
        workspace.solve(problem.a, problem.b, problem.c).primal(x);
      }
      least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @CsvSource({"32, 2, Infinity", "64, 3, 1", "1000, 3, Infinity", "300, 12, 1"})
  void inequalitiesAllocateNothing(int mostRows, int columns, double bound) {
    Workspace workspace = HybridSolver.builder().kernel(KernelChoice.PLAIN).build().newWorkspace();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Gaussian[] problems = new Gaussian[10];
    Arrays.setAll(problems, seed -> new Gaussian(mostRows - seed, columns, seed));
    LinearProgram[] built = new LinearProgram[problems.length];
    for (int k = 0; k < built.length; k++) {
      Gaussian data = problems[k];
      Arrays.setAll(data.b, i -> 1 + Math.abs(data.b[i]));
      built[k] =
          LinearProgram.builder(data.a)
              .minimize(data.c)
              .atMost(data.b)
              .bounds(-bound, bound)
              .build();
    }
    double[] lower = DoubleStream.generate(() -> -bound).limit(columns).toArray();
    double[] upper = DoubleStream.generate(() -> bound).limit(columns).toArray();
    double[] x = new double[columns];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < built.length; k++) {
        Gaussian data = problems[k];
        workspace.solveInequalities(data.a, data.b, data.c, lower, upper).primal(x);
        workspace.solve(built[k]).primal(x);
      }
      least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  /** A step of a time-optimal path, whose free acceleration is bounded by a stand-in. */
  @ParameterizedTest
  @CsvSource({"1e8", "1e30"})
  void farBoundsAllocateNothing(double far) {
    Workspace workspace = HybridSolver.builder().kernel(KernelChoice.PLAIN).build().newWorkspace();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[][] a = {{1, 0.5}, {-1, -0.5}, {0.25, 2}, {-0.25, -2}, {1, 1}};
    double[] b = {6, 6, 0, 9, far};
    double[] c = {0, -1};
    double[] lower = {-far, 0};
    double[] upper = {far, far};
    double[] speeds = new double[10];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < speeds.length; k++) {
        b[2] = k;
        speeds[k] = -workspace.solveInequalities(a, b, c, lower, upper).objective();
      }
      least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
    for (int k = 0; k < speeds.length; k++) {
      assertThat(speeds[k]).isCloseTo((4 * k + 6) / 7.5, within(1e-12));
    }
  }

  @Test
  void aRangingOutlivesTheNextSolve() {
    Workspace workspace = SOLVER.newWorkspace();
    double[] b = {4, 3, 5, 5};
    double[] c = {-1, -2};
    double[][] first = {{1, 0}, {0, 1}, {1, 1}, {-1, 2}};
    Ranging ranging = workspace.solveInequalities(first, b, c).ranging();
    workspace.solveInequalities(new double[][] {{5, 1}, {1, 7}, {-1, 1}, {3, 3}}, b, c);
    assertThat(ranging.cost(0).lower()).isCloseTo(-2, within(1e-12));
    assertThat(ranging.cost(0).upper()).isCloseTo(0, within(1e-12));
  }

  @Test
  void aWorkspaceOutlivesBadInput() {
    Workspace workspace = SOLVER.newWorkspace();
    Gaussian data = new Gaussian(4, 128, 1);
    String first = bits(workspace.solve(data.a, data.b, data.c));
    Gaussian bad = new Gaussian(4, 128, 2);
    bad.a[2][77] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workspace.solve(bad.a, bad.b, bad.c))
        .withMessageContaining("a[2][77]");
    assertThat(bits(workspace.solve(data.a, data.b, data.c))).isEqualTo(first);
  }

  @Test
  void aPreparedProgramAgreesWithColdSolvesInFewerPasses() {
    Gaussian data = new Gaussian(6, 20_000, 5);
    LinearProgram program = LinearProgram.standardForm(data.a, data.b, data.c);
    PreparedProgram prepared = SOLVER.prepare(program);
    long warmPasses = 0;
    long coldPasses = 0;
    for (int k = 0; k < 200; k++) {
      data.b[k % 6] += k % 50 == 49 ? -3 : 0.05;
      Solution warm = prepared.solveForRightHandSide(data.b);
      Solution cold = SOLVER.solve(program.withRightHandSide(data.b));
      assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-11));
      warmPasses += warm.profile().stage(Stage.SIMPLEX).passes();
      coldPasses += cold.profile().stage(Stage.SIMPLEX).passes();
    }
    assertThat(2 * warmPasses).isLessThan(coldPasses);
  }

  @Test
  void aPreparedProgramStartsFromItsLastBasis() {
    Gaussian data = new Gaussian(12, 5000, 4);
    LinearProgram program = LinearProgram.standardForm(data.a, data.b, data.c);
    PreparedProgram prepared = SOLVER.prepare(program);
    long coldPivots = prepared.solve().profile().stage(Stage.SIMPLEX).pivots();
    data.b[3] *= 1.05;
    data.c[0] = 0.5;
    Solution moved = prepared.solveForRightHandSide(data.b);
    Solution cheaper = prepared.solveForCosts(data.c);
    CertificateChecker.check(program.withRightHandSide(data.b), moved);
    assertThat(cheaper.objective())
        .isCloseTo(SOLVER.solve(program.withCosts(data.c)).objective(), within(1e-12));
    assertThat(moved.profile().stage(Stage.SIMPLEX).pivots()).isLessThan(coldPivots / 3);
  }

  /** Shapes and scales that take different paths through a solve. */
  private static LinearProgram mixed(int seed) {
    Gaussian data = new Gaussian(1 + seed % 37, 3 + seed * seed % 900, seed);
    data.b[0] *= seed % 3 == 0 ? 1e7 : 1;
    double upper = seed % 4 == 0 ? 0.5 : Double.POSITIVE_INFINITY;
    return LinearProgram.builder(data.a).minimize(data.c).equalTo(data.b).bounds(0, upper).build();
  }

  private static String bits(Solution solution) {
    return solution.status()
        + " "
        + solution.objective()
        + Arrays.toString(solution.dual())
        + Arrays.hashCode(solution.primal());
  }
}
