package org.skeletonlp.method.exact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.Halt;
import org.skeletonlp.data.Matrices;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.judge.ExactCheck;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.Tally;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Rational;

class ExactSimplexTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Kernel KERNEL = Kernels.automatic();
  private static final int EFFORT = Integer.getInteger("skeletonlp.effort", 1);

  private final Random random = new Random(1);
  private final Control control = new Control();

  @ParameterizedTest
  @CsvSource({
    "whole, 6, 6, 600",
    "whole, 30, 4, 100",
    "whole, 4, 40, 100",
    "whole, 20, 20, 40",
    "tenths, 7, 7, 300",
    "near, 6, 6, 300",
    "spread, 6, 6, 200",
    "extreme, 4, 4, 200"
  })
  void anyStartLeadsToAProof(String kind, int rows, int columns, int count) {
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int trial = 0; trial < count * EFFORT; trial++) {
      ProgramData program =
          randomProgram(random.nextInt(rows + 1), random.nextInt(columns + 1), numbers(kind));
      boolean binary = random.nextBoolean();
      ExactProgram exact = binary ? ExactProgram.binary(program) : ExactProgram.decimal(program);
      ExactAnswer answer = solve(exact, randomStart(program));
      new Certificates(program, binary).assertProves(answer);
      seen.add(answer.verdict());
    }
    assertThat(seen).hasSize(3);
  }

  @Test
  void theRoundedOptimumIsAStartThatNeedsNoPivot() {
    ExactProgram program = ExactProgram.binary(moments(8, 300));
    ExactAnswer first = solve(program, emptyStart(program.program()));
    Answer rounded = new Answer();
    first.round(rounded);
    Tally tally = new Tally();
    control.countIn(tally);
    assertThat(solve(program, rounded).objective()).isEqualTo(first.objective());
    rounded.hasBasis = false;
    assertThat(solve(program, rounded).objective()).isEqualTo(first.objective());
    assertThat(tally.iterations).isZero();
  }

  @Test
  void bealesProgramDoesNotCycle() {
    double[][] a = {{0.25, -60, -0.04, 9}, {0.5, -90, -0.02, 3}, {0, 0, 1, 0}};
    ProgramData program =
        ProgramData.of(
            LinearProgram.builder(a).minimize(-0.75, 150, -0.02, 6).atMost(0, 0, 1).build());
    assertThat(solve(ExactProgram.decimal(program), emptyStart(program)).objective())
        .hasToString("-1/20");
  }

  @Test
  void aCubeIsNotWalkedVertexByVertex() {
    int n = 40;
    double[][] a = new double[n][n];
    double[] b = new double[n];
    double[] c = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        a[i][j] = i == j ? 1 : Math.scalb(2.0, i - j);
      }
      b[i] = Math.scalb(1.0, 3 * i);
      c[i] = Math.scalb(1.0, n - 1 - i);
    }
    ProgramData cube = ProgramData.of(LinearProgram.builder(a).maximize(c).atMost(b).build());
    control.begin(Long.MAX_VALUE, 5000, null);
    assertThat(solve(ExactProgram.binary(cube), emptyStart(cube)).objective().doubleValue())
        .isEqualTo(b[n - 1]);
  }

  @Test
  void aDeterminantThatThePrimeDividesIsNoObstacle() {
    double prime = (double) Prime.FIRST.value;
    ProgramData program =
        ProgramData.standardForm(
            new double[][] {{prime, 0}, {0, 3}}, new double[] {1, prime}, new double[] {1, 0});
    assertThat(solve(ExactProgram.binary(program), emptyStart(program)).objective())
        .isEqualTo(Rational.of(BigInteger.ONE, Prime.FIRST.big));
  }

  @Test
  void limitsAndInterruptsEndTheWork() {
    ExactProgram program = ExactProgram.binary(moments(8, 300));
    Answer start = emptyStart(program.program());
    assertThat(ExactSimplex.solve(KERNEL, program, start, control, 100_000)).isNull();
    assertThat(control.halt()).isNull();
    control.begin(Long.MAX_VALUE, 3, null);
    assertThat(ExactSimplex.solve(KERNEL, program, start, control, Long.MAX_VALUE)).isNull();
    assertThat(control.halt()).isEqualTo(Halt.LIMIT);
    control.begin(Long.MAX_VALUE, Long.MAX_VALUE, (s, l, o) -> Thread.currentThread().interrupt());
    ExactAnswer cut = ExactSimplex.solve(KERNEL, program, start, control, Long.MAX_VALUE);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cut).isNull();
  }

  private ExactAnswer solve(ExactProgram program, Answer start) {
    ExactAnswer answer =
        requireNonNull(ExactSimplex.solve(KERNEL, program, start, control, 20_000_000_000L));
    assertThat(ExactCheck.holds(KERNEL, program, answer, () -> true)).isTrue();
    return answer;
  }

  /** The least sum of weights, of either sign, that gives a polynomial's slope at zero. */
  private static ProgramData moments(int rows, int points) {
    double[][] a = new double[rows][2 * points];
    double[] c = new double[2 * points];
    for (int j = 0; j < c.length; j++) {
      c[j] = 1;
      for (int i = 0; i < rows; i++) {
        a[i][j] = (j < points ? 1 : -1) * Math.pow(j % points / (points - 1.0), i);
      }
    }
    double[] b = new double[rows];
    b[1] = 1;
    return ProgramData.standardForm(a, b, c);
  }

  private DoubleSupplier numbers(String kind) {
    DoubleSupplier whole = () -> random.nextInt(3) == 0 ? 0 : random.nextInt(7) - 3;
    double[] sizes = {4.9e-324, 1e-320, 3e-308, 1e-160, 1, 1, 1e155, 1e300, 5e307};
    return switch (kind) {
      case "whole" -> whole;
      case "tenths" -> () -> whole.getAsDouble() / 10;
      case "near" -> () -> whole.getAsDouble() * (1 + random.nextInt(3) * 0x1p-52);
      case "spread" -> () -> whole.getAsDouble() * Math.exp(20 * random.nextGaussian());
      default -> () -> whole.getAsDouble() * sizes[random.nextInt(sizes.length)];
    };
  }

  private ProgramData randomProgram(int rows, int columns, DoubleSupplier number) {
    var builder = LinearProgram.builder().objectiveConstant(number.getAsDouble());
    if (random.nextBoolean()) {
      builder.maximize();
    }
    boolean aroundZero = random.nextBoolean();
    for (int j = 0; j < columns; j++) {
      double[] bounds = randomBounds(number, aroundZero);
      builder.variable("x" + j).cost(number.getAsDouble()).between(bounds[0], bounds[1]);
    }
    double[][] a = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      double[] bounds = randomBounds(number, aroundZero);
      var row = builder.row("r" + i).between(bounds[0], bounds[1]);
      for (int j = 0; j < columns; j++) {
        a[i][j] = number.getAsDouble();
        row.term(j, a[i][j]);
      }
    }
    ProgramData sparse = ProgramData.of(builder.build());
    if (rows == 0 || random.nextBoolean()) {
      return sparse;
    }
    return new ProgramData(
        Matrices.of(a, columns),
        sparse.objective(),
        sparse.rowBounds(),
        sparse.bounds(),
        sparse.names());
  }

  private double[] randomBounds(DoubleSupplier number, boolean aroundZero) {
    double a = aroundZero ? -Math.abs(number.getAsDouble()) : number.getAsDouble();
    double b = aroundZero ? Math.abs(number.getAsDouble()) : number.getAsDouble();
    if (random.nextInt(500) == 0) {
      return new double[] {b, a};
    }
    return new double[] {
      random.nextInt(3) == 0 ? -INFINITY : Math.min(a, b),
      random.nextInt(2) == 0 ? INFINITY : Math.max(a, b)
    };
  }

  private static Answer emptyStart(ProgramData program) {
    Answer start = new Answer();
    start.reset(program.rows());
    return start;
  }

  private Answer randomStart(ProgramData program) {
    Answer start = emptyStart(program);
    start.hasBasis = random.nextBoolean();
    double[] values = {Double.NaN, INFINITY, 0, 1, -2, 0.5};
    for (int i = 0; i < program.rows(); i++) {
      start.basic[i] = random.nextInt(program.rows() + program.columns()) - program.rows();
      start.dual[i] = values[random.nextInt(values.length)];
    }
    for (int j = 0; j < program.columns(); j++) {
      start.point.add(j, values[random.nextInt(values.length)]);
    }
    return start;
  }
}
