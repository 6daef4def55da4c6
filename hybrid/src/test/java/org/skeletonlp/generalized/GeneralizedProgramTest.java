package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.dot;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.solver;
import static org.skeletonlp.generalized.Models.unit;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Box;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.ColumnSourceException;
import org.skeletonlp.columns.ColumnSources;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.model.Status;

class GeneralizedProgramTest {
  private static final double[] TARGET = {3, 4};

  /** The unit circle at cost 1, as a user would write it: no seed, and one column a call. */
  private static final ColumnSource CIRCLE =
      (costWeight, y, sink) -> {
        double angle = Math.atan2(y[1], y[0]);
        sink.offer(1, new double[] {Math.cos(angle), Math.sin(angle)}, angle);
      };

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void aUsersOracleNeedsOnlyToPrice(String policy) {
    GeneralizedSolution solution = solver(policy).solve(GeneralizedProgram.of(TARGET, CIRCLE));
    assertOptimum(solution, 5, 1e-9);
    assertThat(solution.support()).hasSize(1);
    assertThat(solution.support().get(0).parameter()[0]).isCloseTo(Math.atan2(4, 3), within(1e-4));
    assertThat(solution.lowerBound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void sourcesOfEveryKindCombine(String policy) {
    ColumnSource list =
        ColumnSources.list(new double[][] {{1, 0, 0, 0}, {2, 0, 0, 0}}, new double[] {1, 1.5});
    ColumnSource curve = ColumnSources.curve(UNIT, t -> unit(4, 1), t -> 2 + Math.pow(t - 0.3, 2));
    ColumnSource box =
        ColumnSources.box(
            Box.of(new double[2], new double[] {1, 1}),
            p -> unit(4, 2),
            p -> 3 + Math.pow(p[0] - 0.1, 2) + Math.pow(p[1] - 0.7, 2));
    ColumnSource ball =
        ColumnSources.ball(
            Norm.EUCLIDEAN, List.<double[][]>of(new double[][] {{0, 0}, {0, 0}, {0, 0}, {3, 4}}));
    ColumnSource dear = (costWeight, y, sink) -> sink.offer(100, new double[] {1, 1, 1, 1});
    GeneralizedSolution solution =
        solver(policy)
            .solve(GeneralizedProgram.of(new double[] {1, 1, 1, 1}, list, curve, box, ball, dear));
    assertOptimum(solution, 0.75 + 2 + 3 + 0.2, 1e-9);
    assertThat(solution.support()).extracting(WeightedColumn::source).containsExactly(0, 1, 2, 3);
    assertThat(solution.support().get(0).parameter()).containsExactly(1);
    assertThat(solution.support().get(1).parameter())
        .containsExactly(new double[] {0.3}, within(1e-5));
    assertThat(solution.support().get(2).parameter())
        .containsExactly(new double[] {0.1, 0.7}, within(1e-5));
  }

  @Test
  void stopsOnTheGap() {
    GeneralizedProgram program =
        GeneralizedProgram.of(
            new double[] {1, 0, 0, 0, -1.5, 0},
            ColumnSources.ball(Norm.EUCLIDEAN, Domain.interval(0, 2 * Math.PI), Models::hill));
    GeneralizedSolution exact = SOLVER.solve(program);
    GeneralizedSolution rough = SOLVER.solve(program.withGapTolerance(1e-2));
    assertThat(rough.status()).isEqualTo(Status.OPTIMAL);
    assertThat(exact.objective()).isBetween(rough.lowerBound(), rough.objective());
    assertThat(rough.gap()).isBetween(1e-9, 1e-2 * rough.objective());
    assertThat(exact.gap()).isBetween(0.0, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void provesInfeasibilityAndUnboundedness(String policy) {
    DoubleFunction<double[]> arc = t -> new double[] {Math.cos(t), Math.sin(t)};
    GeneralizedSolution outside =
        solver(policy)
            .solve(GeneralizedProgram.of(arc.apply(1.001), ColumnSources.curve(UNIT, arc, 1)));
    assertThat(outside.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(dot(outside.farkas(), arc.apply(1.001))).isPositive();
    for (double t : grid(0, 1, 100)) {
      assertThat(dot(outside.farkas(), arc.apply(t))).isLessThan(1e-12);
    }
    // Only columns between the nodes of the scan close a loop of negative cost.
    ColumnSource loop =
        ColumnSources.curve(
            Domain.interval(0, 7), arc, t -> 1 - 1.000001 * Math.cos(2 * (t - 0.4)));
    GeneralizedSolution unbounded = solver(policy).solve(GeneralizedProgram.of(TARGET, loop));
    assertThat(unbounded.status()).isEqualTo(Status.UNBOUNDED);
    List<WeightedColumn> ray = unbounded.ray();
    double weight = ray.stream().mapToDouble(WeightedColumn::weight).sum();
    assertThat(ray.stream().mapToDouble(c -> c.weight() * c.cost()).sum()).isNegative();
    for (int row : new int[] {0, 1}) {
      assertThat(ray.stream().mapToDouble(c -> c.weight() * c.column()[row]).sum() / weight)
          .isCloseTo(0, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void aFaultyOracleIsNamed(String policy) {
    RuntimeException cause = new IllegalStateException("no ephemeris");
    assertFault(
        policy,
        (w, y, sink) -> {
          throw cause;
        },
        "no ephemeris");
    assertFault(policy, (w, y, sink) -> sink.offer(Double.NaN, TARGET, 0.25), "NaN", "0.25");
    assertFault(
        policy, (w, y, sink) -> sink.offer(1, new double[] {1, Double.NaN}, 0.5), "NaN", "0.5");
    assertFault(policy, (w, y, sink) -> sink.offer(1, new double[3]), "3 entries");
    assertOptimum(solver(policy).solve(GeneralizedProgram.of(TARGET, CIRCLE)), 5, 1e-9);
  }

  private static void assertFault(String policy, ColumnSource faulty, String... words) {
    assertThatExceptionOfType(ColumnSourceException.class)
        .isThrownBy(() -> solver(policy).solve(GeneralizedProgram.of(TARGET, CIRCLE, faulty)))
        .withMessageContaining("source 1")
        .withMessageContainingAll(words);
  }

  @Test
  void anInterruptionEndsTheSolve() {
    ColumnSource interrupting =
        (costWeight, y, sink) -> {
          Thread.currentThread().interrupt();
          CIRCLE.price(costWeight, y, sink);
        };
    Status status = SOLVER.solve(GeneralizedProgram.of(TARGET, interrupting)).status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.CANCELLED);
  }
}
