package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.Correction;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.Measurements;
import org.skeletonlp.problems.Problem;
import org.skeletonlp.problems.SemiInfiniteProgram;

/** A ready-made problem that is cut short never passes off a point that is not feasible. */
class StoppedProblemsTest {
  private static final Domain UNIT = Domain.interval(0, 1);
  private static final double SMALL_RESIDUAL = 1e-12;

  static Stream<Arguments> problems() {
    Measurements quartic = Measurements.over(UNIT, StoppedProblemsTest::powers);
    double[] target = powers(1.5);
    Dice dice = new Dice(1);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, i -> powers(dice.uniform(-1, 1)));
    double[] responses =
        Arrays.stream(rows).mapToDouble(row -> row[1] + dice.uniform(0, 1)).toArray();
    Fitting median = Fitting.of(rows, responses, Loss.L1);
    return Stream.of(
        Arguments.of("estimate", Estimation.of(quartic, target)),
        Arguments.of("c-design", Design.cOptimal(quartic, target)),
        Arguments.of("A-design", Design.aOptimal(quartic)),
        Arguments.of(
            "correction",
            Correction.over(
                UNIT, t -> new double[][] {{1, t}, {t, -t * t}, {Math.sin(3 * t), 1}}, 1, -2, 3)),
        Arguments.of("approximation", Approximation.polynomial(Math::sqrt, UNIT, 4)),
        Arguments.of(
            "semi-infinite program",
            SemiInfiniteProgram.minimize(1, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0)
                .subjectTo(UNIT, StoppedProblemsTest::powers, Math::tan)),
        Arguments.of("median fit", median),
        Arguments.of("minimax fit", median.withLoss(Loss.MINIMAX)),
        Arguments.of("restricted fit", median.withConstraint(powers(1), 7, 7)));
  }

  /** All of them minimise, so an objective below the optimum belongs to no feasible point. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("problems")
  void anObjectiveOrASmallResidualComesOnlyWithAFeasiblePoint(
      String name, Problem<? extends Outcome> problem) {
    Outcome whole = HybridSolver.create().solve(problem);
    assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
    double room = 1e-6 * whole.objective();
    List<String> faults = new ArrayList<>();
    for (String policy : List.of("default", "simplex-only")) {
      for (int limit = 0; limit < 16; limit++) {
        Outcome cut =
            HybridSolver.builder()
                .policy(SwitchoverPolicy.parse(policy))
                .iterationLimit(limit)
                .build()
                .solve(problem);
        double excess = cut.objective() - whole.objective();
        boolean honest =
            cut.status() == Status.OPTIMAL
                ? Math.abs(excess) <= room
                : cut.status() == Status.LIMIT_REACHED
                    && (Double.isNaN(excess)
                        ? !(cut.residuals().primal() <= SMALL_RESIDUAL)
                        : excess >= -room);
        if (!honest) {
          faults.add("%s, %d: %s %s".formatted(policy, limit, cut, cut.residuals()));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private static double[] powers(double t) {
    return IntStream.range(0, 5).mapToDouble(k -> Math.pow(t, k)).toArray();
  }
}
