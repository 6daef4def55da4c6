package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.dot;
import static org.skeletonlp.generalized.Models.grid;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Box;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.SemiInfiniteProgram;
import org.skeletonlp.problems.SemiInfiniteSolution;

class SemiInfiniteTest {
  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void boundsTheTangentFromAbove(String policy) {
    SemiInfiniteSolution solution =
        solver(policy)
            .solve(
                SemiInfiniteProgram.minimize(1, 1 / 2.0, 1 / 3.0)
                    .subjectTo(UNIT, powers(2), Math::tan));
    assertOptimum(solution, (3 * Math.tan(1 / 3.0) + Math.tan(1)) / 4, 1e-9);
    assertThat(
            solution.activeConstraints().stream()
                .mapToDouble(c -> c.parameter()[0])
                .sorted()
                .toArray())
        .containsExactly(new double[] {1 / 3.0, 1}, within(1e-5));
    for (double t : grid(0, 1, 9973)) {
      assertThat(dot(solution.primal(), powers(2).apply(t))).isGreaterThan(Math.tan(t) - 1e-9);
    }
  }

  /** Rounding may put these costs just outside the cone of the constraints. */
  @ParameterizedTest
  @ValueSource(ints = {4, 6, 10, 12})
  void theLeastValueAtOnePointIsNotUnbounded(int degree) {
    SemiInfiniteProgram program =
        SemiInfiniteProgram.minimize(powers(degree).apply(0.37))
            .subjectTo(UNIT, powers(degree), Math::exp);
    assertOptimum(Models.SOLVER.solve(program), Math.exp(0.37), 1e-7);
  }

  /** The polynomial must grow ever steeper at the cusp to come near the infimum, which is 1. */
  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0", "2, 0.37", "4, 0.37", "6, 0.37"})
  void anInfimumThatIsNotAttainedGivesNoFalseOptimum(int degree, double cusp) {
    SemiInfiniteSolution found =
        Models.SOLVER.solve(
            SemiInfiniteProgram.minimize(powers(degree).apply(cusp))
                .subjectTo(UNIT, powers(degree), t -> 1 + Math.sqrt(Math.abs(t - cusp))));
    assertThat(found.status()).isIn(Status.OPTIMAL, Status.IMPRECISE);
    if (found.status() == Status.OPTIMAL) {
      assertThat(found.objective()).isBetween(1 - 1e-6, 1 + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aContradictionAtOnePointIsInfeasible(int degree) {
    double[] below = Arrays.stream(powers(degree).apply(0.4)).map(entry -> -entry).toArray();
    double[] mean = IntStream.rangeClosed(0, degree).mapToDouble(k -> 1.0 / (k + 1)).toArray();
    SemiInfiniteProgram program =
        SemiInfiniteProgram.minimize(mean)
            .subjectTo(UNIT, powers(degree), Math::exp)
            .subjectTo(below, -1.4);
    assertThat(Models.SOLVER.solve(program).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 16})
  void anApproximationErrorFarBelowTheFunctionIsStillLeast(int degree) {
    Domain domain = Models.SYMMETRIC;
    assertOptimum(
        Models.SOLVER.solve(Approximation.of(t -> 1 / (2 - t), domain, powers(degree))),
        Math.pow(2 - Math.sqrt(3), degree) / 3,
        1e-4);
    assertOptimum(
        Models.SOLVER.solve(
            Approximation.of(t -> 1e6 + Math.pow(t, degree + 1), domain, powers(degree))),
        Math.pow(2, -degree),
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void boundsASurfaceOverABox(String policy) {
    // The lowest plane over a concave function, at a point, is the tangent plane there.
    Box square = Box.of(new double[] {-1, -1}, new double[] {1, 2});
    SemiInfiniteSolution plane =
        solver(policy)
            .solve(
                SemiInfiniteProgram.minimize(1, 0.3, 0.7)
                    .subjectTo(
                        square,
                        p -> new double[] {1, p[0], p[1]},
                        p -> -Math.exp(p[0] + p[1]) - p[0] * p[0]));
    assertOptimum(plane, -Math.E - 0.09, 1e-9);
    assertThat(plane.activeConstraints()).hasSize(1);
    assertThat(plane.activeConstraints().get(0).parameter())
        .containsExactly(new double[] {0.3, 0.7}, within(1e-4));
  }

  @Test
  void boundsAFunctionOfThreeParameters() {
    Box cube = Box.of(new double[3], new double[] {1, 1, 1});
    SemiInfiniteProgram program =
        SemiInfiniteProgram.minimize(1, 0.3, 0.6, 0.2)
            .subjectTo(
                cube,
                p -> new double[] {1, p[0], p[1], p[2]},
                p -> Math.cos(p[0] + p[2]) - dot(p, p));
    assertOptimum(SOLVER.solve(program), Math.cos(0.5) - 0.49, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void tellsUnboundedFromInfeasible(String policy) {
    SemiInfiniteProgram open =
        SemiInfiniteProgram.minimize(1, 2).subjectTo(UNIT, powers(1), Math::sin);
    SemiInfiniteSolution unbounded = solver(policy).solve(open);
    assertThat(unbounded.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(dot(unbounded.ray(), new double[] {1, 2})).isNegative();
    for (double t : grid(0, 1, 100)) {
      assertThat(dot(unbounded.ray(), powers(1).apply(t))).isGreaterThan(-1e-9);
      assertThat(dot(unbounded.primal(), powers(1).apply(t))).isGreaterThan(Math.sin(t) - 1e-9);
    }
    SemiInfiniteProgram capped =
        open.subjectTo(UNIT, t -> new double[] {-1, -t}, t -> -Math.sin(t) - 0.01);
    assertThat(solver(policy).solve(capped).status()).isEqualTo(Status.INFEASIBLE);
    SemiInfiniteProgram neither =
        SemiInfiniteProgram.minimize(0, 1)
            .subjectTo(UNIT, t -> new double[] {1, 0}, t -> t)
            .subjectTo(new double[] {-1, 0}, -0.5);
    assertThat(solver(policy).solve(neither).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void theBestApproximationOfAPowerIsChebyshevs() {
    for (int degree = 1; degree <= 14; degree++) {
      int power = degree;
      Approximant best =
          SOLVER.solve(Approximation.of(t -> Math.pow(t, power), SYMMETRIC, powers(degree - 1)));
      assertOptimum(best, Math.pow(2, 1 - degree), 1e-8);
      assertThat(best.extremalPoints()).hasSize(degree + 1);
      assertThat(best.lowerBound()).isCloseTo(best.error(), withinPercentage(1e-6));
      assertThat(1 - best.valueAt(1)).isCloseTo(best.error(), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void approximatesAKinkAndAMemberOfTheBasis(String policy) {
    Domain shifted = Domain.interval(-0.7, 1.3).withResolution(333);
    Approximant kink =
        solver(policy).solve(Approximation.of(t -> Math.abs(t - 0.3), shifted, powers(2)));
    assertOptimum(kink, 0.125, 1e-9);
    assertThat(Norm.MAX.of(kink.errorCurve().values())).isCloseTo(0.125, within(1e-9));
    Approximant exact = solver(policy).solve(Approximation.of(t -> 2 - t * t, UNIT, powers(3)));
    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(exact.coefficients()).containsExactly(new double[] {2, 0, -1, 0}, within(1e-10));
  }

  @Test
  void anErrorFarBelowTheFunctionIsStillLevelled() {
    Approximant best = SOLVER.solve(Approximation.of(Math::exp, SYMMETRIC, powers(8)));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.extremalPoints()).hasSize(10);
    for (double t : best.extremalPoints()) {
      assertThat(Math.abs(Math.exp(t) - best.valueAt(t)))
          .isCloseTo(best.error(), withinPercentage(1e-3));
    }
  }
}
