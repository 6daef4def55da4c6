package org.skeletonlp.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Halt;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.TallMatrix;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.MatrixProgramBuilder;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;

class JudgeTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The optimum is 1.5, at (0, 0.5, 0.5, 0) with the duals (0, 1). */
  private static final LinearProgram MIX =
      LinearProgram.standardForm(rows(of(1, 1, 1, 1), of(0, 1, 2, 3)), of(1, 1.5), of(4, 1, 2, 5));

  /** No point has x + y = 1 and x + y = 2. */
  private static final LinearProgram CONFLICT =
      LinearProgram.standardForm(rows(of(1, 1), of(1, 1)), of(1, 2), of(1, 1));

  /** The objective falls along (1, 1). */
  private static final LinearProgram OPEN =
      LinearProgram.standardForm(rows(of(1, -1)), of(1), of(-1, 0));

  private final Judge judge = new Judge(() -> true);

  static Stream<Arguments> trueClaims() {
    return Stream.of(
        Arguments.of(MIX, optimal(of(0, 0.5, 0.5, 0), of(0, 1)), Status.OPTIMAL),
        Arguments.of(CONFLICT, infeasible(of(-1, 1)), Status.INFEASIBLE),
        Arguments.of(OPEN, unbounded(of(1, 0), of(1, 1)), Status.UNBOUNDED));
  }

  @ParameterizedTest
  @MethodSource("trueClaims")
  void acceptsATrueCertificate(LinearProgram program, Answer claim, Status status) {
    for (LinearProgram stored : inEveryStorage(program)) {
      assertThat(open(stored).hear(extended(claim, stored))).isEqualTo(Doubt.NONE);
      assertThat(judge.rule(null).status()).isEqualTo(status);
    }
  }

  static Stream<Arguments> falseClaims() {
    LinearProgram tinyRow =
        LinearProgram.standardForm(rows(of(1, 1), of(1e-200, 0)), of(1, 1e-200), of(2, 1));
    LinearProgram tinyColumn =
        LinearProgram.standardForm(rows(of(1, 1e-40)), of(1), of(1, 0.5e-40));
    LinearProgram underflow =
        LinearProgram.builder(rows(of(1e-200))).atMost(0).bounds(1e-200, 1).build();
    LinearProgram overflow =
        LinearProgram.builder(rows(of(1e200, -1e200))).equalTo(0).bounds(0, INF).build();
    LinearProgram boxed =
        LinearProgram.builder(rows(of(1, 1))).maximize(1, 2).atMost(3).bounds(1, 2).build();
    LinearProgram farBox =
        LinearProgram.builder(rows(of(1, 0)))
            .minimize(1, -1e-20)
            .equalTo(1)
            .bounds(0, 1e30)
            .build();
    LinearProgram parallel =
        LinearProgram.standardForm(rows(of(1, 1), of(1, 1 + 1e-12)), of(1, 1 + 5e-13), of(0, 1));
    LinearProgram weakLink =
        LinearProgram.standardForm(rows(of(1, -1), of(1, -1 + 1e-12)), of(0, 1), of(-1, 0));
    LinearProgram reachable = LinearProgram.builder(rows(of(1, 1))).atLeast(4).bounds(0, 2).build();
    LinearProgram capped =
        LinearProgram.builder(rows(of(1, -1)))
            .minimize(-1, 0)
            .equalTo(1)
            .bounds(of(0, 0), of(INF, 1e30))
            .build();
    LinearProgram tinyCap =
        LinearProgram.builder(rows(of(1, -1), of(1e-30, 0))).maximize(1, 0).atMost(1, 1).build();
    LinearProgram twoRows =
        LinearProgram.builder(rows(of(1, 0), of(0, 1)))
            .minimize(-1, 0)
            .atLeast(-INF, 1)
            .atMost(1, 1)
            .bounds(of(-INF, 0), of(INF, 1))
            .build();
    LinearProgram tinyObjective =
        LinearProgram.builder(rows(of(1))).minimize(1e-200).atMost(1).bounds(0, 1).build();
    LinearProgram tinySides =
        LinearProgram.builder(rows(of(1, 0), of(0, 1), of(1, 1)))
            .equalTo(0x1.8p-74, 0x1.8p-74, 0x1.8p-73)
            .build();
    LinearProgram level =
        LinearProgram.builder(rows(of(0, 0, 0)))
            .minimize(-0x1.8p-74, -0x1.8p-74, 0x1.8p-73)
            .atMost(1)
            .build();
    Answer twice = optimal(of(0, 0.25, 0.5, 0), of(0, 1));
    twice.point.add(1, 0.25);
    return Stream.of(
        Arguments.of("a variable that is listed twice", MIX, twice),
        Arguments.of(
            "a gap behind another row's huge dual", twoRows, optimal(of(0, 1), of(-1, 1e17))),
        Arguments.of("a gap that underflows", tinyObjective, optimal(of(1e-200), of(0))),
        Arguments.of(
            "a margin that underflows",
            tinySides,
            infeasible(of(0x1p-1000, 0x1p-1000, -0x1p-1000))),
        Arguments.of(
            "a gain that underflows", level, unbounded(of(), of(0x1p-1000, 0x1p-1000, 0x1p-1000))),
        Arguments.of(
            "a point off a row by 1e-13", MIX, optimal(of(0, 0.5 + 1e-13, 0.5, 0), of(0, 1))),
        Arguments.of("duals off by 1e-13", MIX, optimal(of(0, 0.5, 0.5, 0), of(1e-13, 1))),
        Arguments.of("a ray from a point off by 1e-13", OPEN, unbounded(of(1 + 1e-13), of(1, 1))),
        Arguments.of("a point off a row", MIX, optimal(of(0, 0.5, 0.5 + 1e-9, 0), of(0, 1))),
        Arguments.of("a point beyond a bound", MIX, optimal(of(-0.5, 1.5, 0, 0), of(0, 1))),
        Arguments.of("a zero beyond a bound", boxed, optimal(of(0, 2), of(0))),
        Arguments.of("a dearer point", MIX, optimal(of(0.25, 0, 0.75, 0), of(0, 1))),
        Arguments.of(
            "duals that price a column below zero", MIX, optimal(of(0.25, 0, 0.75, 0), of(4, -1))),
        Arguments.of("duals that leave a gap", MIX, optimal(of(0, 0.5, 0.5, 0), of(0, 0.5))),
        Arguments.of("a dual of the wrong sign", boxed, optimal(of(2, 1), of(-1))),
        Arguments.of("a dual on a slack row", boxed, optimal(of(1, 1), of(2))),
        Arguments.of("a point of NaN", MIX, optimal(of(0, Double.NaN, 0.5, 0), of(0, 1))),
        Arguments.of("duals of NaN", MIX, optimal(of(0, 0.5, 0.5, 0), of(Double.NaN, 1))),
        Arguments.of("a violated row in tiny units", tinyRow, optimal(of(0, 1), of(1, 0))),
        Arguments.of("a gaining column in tiny units", tinyColumn, optimal(of(1, 0), of(1))),
        Arguments.of("a violation that underflows", underflow, optimal(of(1e-200), of(0))),
        Arguments.of("a violation that overflows", overflow, optimal(of(1e200, 2e200), of(0))),
        Arguments.of("a tiny gain over a far bound", farBox, optimal(of(1, 0), of(1))),
        Arguments.of("a Farkas vector of zeros", CONFLICT, infeasible(of(0, 0))),
        Arguments.of("a Farkas vector the wrong way round", CONFLICT, infeasible(of(1, -1))),
        Arguments.of("a Farkas vector that a column escapes", MIX, infeasible(of(0, 1))),
        Arguments.of("one that a column escapes by 1e-12", weakLink, infeasible(of(-1, 1))),
        Arguments.of("one with no margin", reachable, infeasible(of(1))),
        Arguments.of("a ray of zeros", OPEN, unbounded(of(1, 0), of(0, 0))),
        Arguments.of("a ray that leaves a row", OPEN, unbounded(of(1, 0), of(1, 1 - 1e-9))),
        Arguments.of("a ray into a far bound", capped, unbounded(of(1, 0), of(1, 1))),
        Arguments.of("a ray into a tiny row", tinyCap, unbounded(of(0, 0), of(1, 1))),
        Arguments.of(
            "a ray that gains nothing", OPEN.withCosts(of(1, -1)), unbounded(of(1, 0), of(1, 1))),
        Arguments.of(
            "a ray from a point that is not feasible", OPEN, unbounded(of(0, 0), of(1, 1))),
        Arguments.of(
            "a ray between rows that nearly agree",
            parallel.withCosts(of(-1, 0)).withBounds(of(-INF, -INF), of(INF, INF)),
            unbounded(of(0.5, 0.5), of(1, -1))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("falseClaims")
  void refusesAFalseCertificate(String fault, LinearProgram program, Answer claim) {
    for (LinearProgram stored : inEveryStorage(program)) {
      String storage = ProgramData.of(stored).matrix().getClass().getSimpleName();
      assertThat(open(stored).hear(extended(claim, stored))).as(storage).isNotEqualTo(Doubt.NONE);
      assertThat(judge.rule(null).status()).as(storage).isEqualTo(Status.IMPRECISE);
    }
  }

  @Test
  void doubtsAPointThatMissesANearlyParallelRow() {
    open(LinearProgram.standardForm(rows(of(1, 1), of(1, 1 + 1e-12)), of(1, 1 + 5e-13), of(0, 1)));
    assertThat(judge.hear(optimal(of(1, 0), of(0, 0)))).isEqualTo(Doubt.UNSOUND);
  }

  @Test
  void doubtsAnIllConditionedAnswerWithTinyResiduals() {
    double[][] hilbert = new double[10][10];
    double[] sums = new double[10];
    double[] ones = new double[10];
    Arrays.fill(ones, 1);
    for (int i = 0; i < 10; i++) {
      for (int j = 0; j < 10; j++) {
        hilbert[i][j] = 1.0 / (i + j + 1);
        sums[i] += hilbert[i][j];
      }
    }
    open(LinearProgram.standardForm(hilbert, sums, sums));
    assertThat(judge.hear(optimal(ones, ones))).isEqualTo(Doubt.NEEDS_PROOF);
    assertThat(judge.rule(Halt.LIMIT).status()).isEqualTo(Status.LIMIT_REACHED);
  }

  @Test
  void doubtsATieWhoseRoundingSwallowsACost() {
    open(LinearProgram.standardForm(rows(of(1, 0, 1e17), of(0, 1, -1e17)), of(1, 1), of(1, 1, -1)));
    assertThat(judge.hear(optimal(of(1, 1, 0), of(1, 1)))).isEqualTo(Doubt.NEEDS_PROOF);
  }

  /** In x + y + z / 1e20 = 0, the basic x must make up for a z that the sum cannot show. */
  @ParameterizedTest
  @CsvSource({"2, NONE", "1, NEEDS_PROOF", "1.000000000001, NEEDS_PROOF"})
  void aSwallowedTermNeedsProofUnlessTheBasisHasRoomForIt(double box, Doubt doubt) {
    open(
        LinearProgram.builder(rows(of(1, 1, 1e-20)))
            .minimize(0, -1, -1)
            .equalTo(0)
            .bounds(of(-box, 0, 0), of(box, 1, 1))
            .build());
    Answer claim = optimal(of(-1, 1, 1), of(0));
    claim.hasBasis = true;
    claim.basic[0] = 0;
    assertThat(judge.hear(claim)).isEqualTo(doubt);
  }

  /** The first and last rows contradict each other, but rounding leaves the basis a last pivot. */
  @ParameterizedTest
  @CsvSource({"49, 98", "98, 49", "5, 7", "13, 17"})
  void freeColumnsOfASingularBasisMendNothing(double a, double b) {
    open(
        LinearProgram.builder(rows(of(a, a, 0, 0), of(0, 1, 1, 0), of(b, b, 0, 1e-20)))
            .minimize(0, 0, 0, -1)
            .equalTo(0, 0, 0)
            .bounds(of(-INF, -INF, -INF, 0), of(INF, INF, INF, 1))
            .build());
    Answer claim = optimal(of(1, -1, 1, 1), of(0, 0, 0));
    claim.hasBasis = true;
    claim.basic = new int[] {0, 1, 2};
    assertThat(judge.hear(claim)).isEqualTo(Doubt.NEEDS_PROOF);
  }

  /** Each basic column could mend either row, but their difference moves both a long way. */
  @ParameterizedTest
  @CsvSource({"1, NONE", "0.00000095367431640625, NEEDS_PROOF"})
  void theRoomIsMeasuredThroughTheInverseOfTheBasis(double apart, Doubt doubt) {
    double box = 1 + 1e-6;
    open(
        LinearProgram.builder(rows(of(1, 1, 2, 1e-20), of(1, 1 + apart, 2 + apart, 0)))
            .minimize(0, 0, -1, -1)
            .equalTo(0, 0)
            .bounds(of(-box, -box, 0, 0), of(box, box, 1, 1))
            .build());
    Answer claim = optimal(of(-1, -1, 1, 1), of(0, 0));
    claim.hasBasis = true;
    claim.basic[0] = 0;
    claim.basic[1] = 1;
    assertThat(judge.hear(claim)).isEqualTo(doubt);
  }

  @Test
  void noOptimumStandsThatAKnownPointBeats() {
    open(
        LinearProgram.standardForm(
            rows(of(1, 0, 1, 0), of(0, 1, -1, 0), of(0, 0, 1, -1), of(0, 0, -1, 1)),
            of(1, 1, 0, 0),
            of(1, 1, -1, 0)));
    // These duals are sound for data within rounding, as they swamp the third cost.
    judge.hear(optimal(of(1, 1, 0, 0), of(1, 1, 1e17, 1e17)));
    assertThat(judge.hasStandingClaim()).isTrue();
    judge.hear(claim(Verdict.UNDECIDED, of(0, 2, 1, 1), of(0, 0, 0, 0)));
    Ruling ruling = judge.rule(null);
    assertThat(ruling.status()).isEqualTo(Status.IMPRECISE);
    assertThat(ruling.objective(Sense.MINIMIZE)).isEqualTo(1);
  }

  @Test
  void aPointThatIsNotFeasibleHasNoObjective() {
    open(MIX).hear(claim(Verdict.UNDECIDED, of(0, 1, 0, 0), of(0, 0)));
    Ruling ruling = judge.rule(Halt.INTERRUPT);
    assertThat(ruling.status()).isEqualTo(Status.CANCELLED);
    assertThat(ruling.objective(Sense.MINIMIZE)).isNaN();
    assertThat(ruling.residuals().primal()).isEqualTo(0.5);
  }

  @Test
  void theResidualShowsABrokenBound() {
    open(LinearProgram.builder(rows(of(1, 1))).atMost(100).bounds(7, 9).build());
    judge.hear(claim(Verdict.UNDECIDED, of(8, 0), of(0)));
    assertThat(judge.rule(Halt.LIMIT).residuals().primal()).isEqualTo(7);
  }

  @Test
  void tinyUnitsDoNotHideABrokenRow() {
    open(LinearProgram.builder(rows(of(1e-17))).atMost(0).build());
    judge.hear(claim(Verdict.UNDECIDED, of(1), of(0)));
    assertThat(judge.rule(Halt.LIMIT).residuals().primal()).isEqualTo(1);
  }

  @Test
  void noFarkasVectorStandsAgainstItsOwnPoint() {
    open(LinearProgram.standardForm(rows(of(1, -1), of(1, -1 + 0x1p-50)), of(0, 1), of(0, 0)));
    judge.hear(claim(Verdict.INFEASIBLE, of(0x1p50, 0x1p50), of(-1, 1)));
    assertThat(judge.rule(null).status()).isEqualTo(Status.IMPRECISE);
  }

  /** The judge reads each storage in its own way. Rows with no bounds make a program tall. */
  private static List<LinearProgram> inEveryStorage(LinearProgram program) {
    double[][] a = new double[program.rows() + 100][program.columns()];
    double[] lower = new double[a.length];
    double[] upper = new double[a.length];
    Arrays.setAll(lower, i -> i < program.rows() ? program.rowLowerBound(i) : -INF);
    Arrays.setAll(upper, i -> i < program.rows() ? program.rowUpperBound(i) : INF);
    ProgramBuilder sparse = LinearProgram.builder();
    for (int i = 0; i < a.length; i++) {
      sparse.row("").between(lower[i], upper[i]);
      Arrays.fill(a[i], i < program.rows() ? 0 : 1);
    }
    for (int j = 0; j < program.columns(); j++) {
      int column = j;
      program.forEachInColumn(j, (i, entry) -> a[i][column] = entry);
      ProgramBuilder.Variable variable = sparse.variable("").cost(program.cost(j));
      program.forEachInColumn(
          j, variable.between(program.lowerBound(j), program.upperBound(j))::inRow);
    }
    double[] costs = byColumn(program, program::cost);
    MatrixProgramBuilder dense =
        LinearProgram.builder(a)
            .atLeast(lower)
            .atMost(upper)
            .bounds(byColumn(program, program::lowerBound), byColumn(program, program::upperBound));
    boolean maximize = program.sense() == Sense.MAXIMIZE;
    LinearProgram tall = (maximize ? dense.maximize(costs) : dense.minimize(costs)).build();
    LinearProgram compressed = (maximize ? sparse.maximize() : sparse).build();
    assertThat(ProgramData.of(tall).matrix()).isInstanceOf(TallMatrix.class);
    assertThat(ProgramData.of(compressed).matrix()).isInstanceOf(SparseMatrix.class);
    return List.of(program, tall, compressed);
  }

  private static double[] byColumn(LinearProgram program, IntToDoubleFunction value) {
    return IntStream.range(0, program.columns()).mapToDouble(value).toArray();
  }

  private static Answer extended(Answer claim, LinearProgram program) {
    Answer copy = new Answer();
    copy.copyOf(claim, claim.dual.length);
    copy.dual = Arrays.copyOf(claim.dual, program.rows());
    copy.basic = new int[program.rows()];
    return copy;
  }

  private Judge open(LinearProgram program) {
    judge.open(Kernels.automatic(), ProgramData.of(program), Tolerance.FEASIBILITY, null);
    return judge;
  }

  private static Answer optimal(double[] x, double[] y) {
    return claim(Verdict.OPTIMAL, x, y);
  }

  private static Answer infeasible(double[] y) {
    return claim(Verdict.INFEASIBLE, of(), y);
  }

  private static Answer unbounded(double[] x, double[] ray) {
    Answer claim = claim(Verdict.UNBOUNDED, x, of(0, 0));
    list(ray, claim.ray);
    return claim;
  }

  static Answer claim(Verdict verdict, double[] x, double[] y) {
    Answer claim = new Answer();
    claim.reset(y.length);
    claim.verdict = verdict;
    claim.dual = y.clone();
    list(x, claim.point);
    return claim;
  }

  private static void list(double[] dense, Entries into) {
    IntStream.range(0, dense.length).filter(j -> dense[j] != 0).forEach(j -> into.add(j, dense[j]));
  }

  static double[] of(double... values) {
    return values;
  }

  private static double[][] rows(double[]... rows) {
    return rows;
  }
}
