package org.skeletonlp.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.MatrixProgramBuilder;
import org.skeletonlp.model.Rational;

class ExactCheckTest {
  private static final ExactVector NONE = ExactVector.ZERO;
  private static final List<BasisStatus> STATUSES =
      List.of(BasisStatus.AT_LOWER, BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.BASIC);
  private static final long HUGE = 1_000_000_000_000_000_000L;

  /** The optimum is 1/3, at (1/3, 0), with the dual 1/3. */
  private final ExactProgram third = binary(row(3, 1).minimize(1, 1).atLeast(1));

  @Test
  void anOptimumNeedsEveryPart() {
    assertThat(optimal(third, "BLL", over(3, 1), over(3, 1), 1, 3)).isTrue();
    assertThat(optimal(third, "BLL", over(3, 1), over(3, 1), HUGE + 1, 3 * HUGE)).isFalse();
    assertThat(optimal(third, "BLL", over(3, 1), over(3 * HUGE, HUGE + 1), 1, 3)).isFalse();
    assertThat(optimal(third, "BLL", over(3, 1), over(3 * HUGE, HUGE - 1), 1, 3)).isFalse();
    assertThat(optimal(third, "BLL", over(3, 1), NONE, 1, 3)).isFalse();
    for (long near : new long[] {HUGE - 1, HUGE + 1}) {
      assertThat(optimal(third, "BLL", over(3 * HUGE, near), over(3, 1), near, 3 * HUGE)).isFalse();
    }
    assertThat(optimal(third, "LBL", over(1, 0, 1), over(1, 1), 1, 1)).as("other vertex").isFalse();
  }

  @Test
  void aPointMustKeepItsOwnBounds() {
    ExactProgram tie = binary(row(1, 1).minimize(1, 1).atLeast(1));
    assertThat(optimal(tie, "BBL", over(2, 1, 1), over(1, 1), 1, 1)).isTrue();
    assertThat(optimal(tie, "BBL", over(HUGE, HUGE + 1, -1), over(1, 1), 1, 1)).isFalse();
    ExactProgram raised = binary(row(1).minimize(0).atMost(5).bounds(1, 2));
    assertThat(optimal(raised, "UB", NONE, NONE, 0, 1)).isTrue();
    assertThat(optimal(raised, "FB", NONE, NONE, 0, 1)).isFalse();
  }

  @Test
  void theSenseDecidesTheSigns() {
    ExactProgram most = binary(row(1).maximize(1).atMost(2));
    assertThat(optimal(most, "BU", over(1, 2), over(1, 1), 2, 1)).isTrue();
    ExactProgram least = binary(row(1).minimize(1).atMost(2));
    assertThat(optimal(least, "BU", over(1, 2), over(1, 1), 2, 1)).isFalse();
  }

  @Test
  void malformedCertificatesFail() {
    assertThat(optimal(third, "BUL", over(3, 1), over(3, 1), 1, 3)).as("infinite").isFalse();
    assertThat(optimal(third, "LLL", over(3, 1), over(3, 1), 1, 3)).as("two values").isFalse();
    assertThat(optimal(third, "BL", over(3, 1), over(3, 1), 1, 3)).isFalse();
    assertThat(optimal(third, "BLL", over(-3, -1), over(3, 1), 1, 3)).isFalse();
    assertThat(optimal(third, "BLL", over(3, 1), over(3, 1, 1), 1, 3)).isFalse();
    assertThat(holds(answer(third, Verdict.UNDECIDED, "BLL", over(3, 1), over(3, 1), NONE, 1, 3)))
        .isFalse();
  }

  @Test
  void whatUnderflowsStillCounts() {
    ExactProgram tiny = binary(row(1, 1e-320).minimize(1e-300, 0).atLeast(0));
    BigInteger[] dual = {BigInteger.ONE};
    ExactVector y = new ExactVector(new int[] {0}, dual, BigInteger.TWO.pow(1100));
    assertThat(optimal(tiny, "LLL", NONE, NONE, 0, 1)).isTrue();
    assertThat(optimal(tiny, "LLL", NONE, y, 0, 1)).isFalse();
  }

  @Test
  void decimalsAreNotTheirDoubles() {
    ProgramData program =
        ProgramData.of(row(0.1, 0.2).minimize(0, 0).equalTo(0.3).bounds(1, 1).build());
    assertThat(optimal(ExactProgram.decimal(program), "LLB", NONE, NONE, 0, 1)).isTrue();
    assertThat(optimal(ExactProgram.binary(program), "LLB", NONE, NONE, 0, 1)).isFalse();
    assertThat(infeasible(ExactProgram.decimal(program), over(1, -1))).isFalse();
    assertThat(infeasible(ExactProgram.binary(program), over(1, -1))).isTrue();
  }

  @Test
  void aFarkasVectorNeedsAMarginAndFiniteBounds() {
    ExactProgram beyond = binary(row(1, 1).minimize(0, 0).atLeast(Math.nextUp(2.0)).bounds(0, 1));
    assertThat(infeasible(beyond, over(1, 1))).isTrue();
    assertThat(infeasible(beyond, over(1, -1))).isFalse();
    assertThat(infeasible(beyond, NONE)).isFalse();
    assertThat(infeasible(binary(row(1, 1).minimize(0, 0).atLeast(2).bounds(0, 1)), over(1, 1)))
        .isFalse();
    assertThat(infeasible(binary(row(-1, 1e-320).minimize(0, 0).atLeast(1)), over(HUGE, 1)))
        .isFalse();
    assertThat(infeasible(binary(row(1, 1).minimize(0, 0).atLeast(0).bounds(2, 1)), NONE)).isTrue();
  }

  @Test
  void aRayNeedsAPointAGainAndRoom() {
    ExactProgram open = binary(row(1, -1).minimize(-1, 0).atMost(1));
    assertThat(unbounded(open, NONE, over(1, 1, 1))).isTrue();
    assertThat(unbounded(open, NONE, over(HUGE, HUGE + 1, HUGE))).isFalse();
    assertThat(unbounded(open, NONE, over(1, 0, 1))).isFalse();
    assertThat(unbounded(open, over(1, 0, -1), over(1, 1, 1))).isFalse();
    assertThat(unbounded(binary(row(1, -1).minimize(1, 0).atMost(1)), NONE, over(1, -1))).isFalse();
    ExactProgram far = binary(row(1, -1).minimize(-1, 0).atMost(1).bounds(0, 1e300));
    assertThat(unbounded(far, NONE, over(1, 1, 1))).isFalse();
  }

  @Test
  void aStoppedCheckProvesNothing() {
    ExactAnswer right = answer(third, Verdict.OPTIMAL, "BLL", over(3, 1), over(3, 1), NONE, 1, 3);
    assertThat(ExactCheck.holds(Kernels.plain(), third, right, () -> false)).isFalse();
  }

  private static MatrixProgramBuilder row(double... entries) {
    return LinearProgram.builder(new double[][] {entries});
  }

  private static ExactProgram binary(MatrixProgramBuilder builder) {
    return ExactProgram.binary(ProgramData.of(builder.build()));
  }

  private static ExactVector over(long denominator, long... numerators) {
    return new ExactVector(
        IntStream.range(0, numerators.length).toArray(),
        Arrays.stream(numerators).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
        BigInteger.valueOf(denominator));
  }

  private static boolean optimal(
      ExactProgram program, String basis, ExactVector x, ExactVector y, long above, long below) {
    return holds(answer(program, Verdict.OPTIMAL, basis, x, y, NONE, above, below));
  }

  private static boolean infeasible(ExactProgram program, ExactVector y) {
    return holds(answer(program, Verdict.INFEASIBLE, "LLB", NONE, y, NONE, 0, 1));
  }

  private static boolean unbounded(ExactProgram program, ExactVector x, ExactVector ray) {
    return holds(answer(program, Verdict.UNBOUNDED, "BBB", x, NONE, ray, 0, 1));
  }

  private static ExactAnswer answer(
      ExactProgram program,
      Verdict verdict,
      String letters,
      ExactVector x,
      ExactVector y,
      ExactVector ray,
      long above,
      long below) {
    List<BasisStatus> basis =
        letters.chars().mapToObj(letter -> STATUSES.get("LUFB".indexOf(letter))).toList();
    Rational objective = Rational.of(BigInteger.valueOf(above), BigInteger.valueOf(below));
    return new ExactAnswer(program, verdict, basis, x, y, ray, objective);
  }

  private static boolean holds(ExactAnswer answer) {
    return ExactCheck.holds(Kernels.automatic(), answer.program(), answer, () -> true);
  }
}
