package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.SYMMETRIC;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.grid;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Approximation;
import org.skeletonlp.problems.Band;

class ApproximationTest {
  /** Solves, and measures the error of the coefficients on points that crowd at the ends. */
  private static Approximant measured(DoubleUnaryOperator f, double from, double to, int degree) {
    Approximant best = SOLVER.solve(Approximation.polynomial(f, Domain.interval(from, to), degree));
    double[] coefficients = best.coefficients();
    double largest = 0;
    for (double angle : grid(0, Math.PI, 20_000)) {
      double error = f.applyAsDouble(from + (to - from) * (1 + Math.cos(angle)) / 2);
      for (int k = 0; k <= degree; k++) {
        error -= coefficients[k] * Math.cos(k * angle);
      }
      largest = Math.max(largest, Math.abs(error));
    }
    assertThat(largest).isBetween(best.error() * (1 - 1e-4), best.error() * (1 + 1e-8));
    assertOptimum(best, best.lowerBound(), 1e-7);
    return best;
  }

  @Test
  void findsTheExtremaThatCrowdAtAnEnd() {
    assertOptimum(measured(Math::sqrt, 0, 1, 50), 2.8015e-3, 1e-5);
  }

  /** The best polynomial for |t| is that for the root, in t squared. */
  @Test
  void aKinkIsARootAtHalfTheDegree() {
    assertOptimum(measured(Math::abs, -1, 1, 80), measured(Math::sqrt, 0, 1, 40).error(), 1e-9);
    assertOptimum(measured(Math::abs, -1, 1, 200), 0.280169 / 200, 2e-5);
  }

  /** Chebyshev's formula for 1 / (a - x) on [-1, 1]. */
  @Test
  void aNearPoleHasItsKnownError() {
    double half = 0.999 / 2;
    double a = 1.001 / 0.999;
    double exact = Math.pow(a - Math.sqrt(a * a - 1), 60) / (a * a - 1) / half;
    assertOptimum(measured(t -> 1 / t, 0.001, 1, 60), exact, 1e-9);
  }

  @Test
  void swingsThatAreTooFastStayWhole() {
    assertOptimum(measured(t -> Math.pow(Math.sin(t), 2) + Math.sin(t * t), 0, 15, 40), 1, 1e-9);
  }

  @Test
  void thePowersAreTheSamePolynomial() {
    Approximant cubic = SOLVER.solve(Approximation.polynomial(t -> Math.pow(t, 4), SYMMETRIC, 3));
    assertThat(cubic.powers()).containsExactly(new double[] {-0.125, 0, 1, 0}, within(1e-12));
    assertThat(cubic.errorOfPowers()).isCloseTo(0.125, within(1e-12));
    assertThat(SOLVER.solve(Approximation.polynomial(Math::sqrt, UNIT, 50)).errorOfPowers())
        .isGreaterThan(1);
  }

  @Test
  void aRelativeErrorSpansSeveralIntervals() {
    Domain both = Domain.interval(1, 2).union(Domain.interval(5, 9));
    Approximant level = SOLVER.solve(Approximation.polynomial(t -> t, both, 0).withRelativeError());
    assertOptimum(level, 0.8, 1e-10);
    assertThat(level.extremalPoints()).containsExactly(1, 9);
  }

  @ParameterizedTest
  @CsvSource({"301, 0.15, 0.01, 1, 2e-11", "100, 0.15, 0, 10, 2e-4", "1001, 0.105, 0, 1, 5.3e-5"})
  void theTapsHaveTheReportedRipple(
      int length, double edge, double gain, double weight, double most) {
    List<Band> bands = List.of(new Band(0, 0.1, 1, 1), new Band(edge, 0.5, gain, weight));
    Approximant filter = SOLVER.solve(Approximation.filter(bands, length));
    assertThat(filter.status()).isEqualTo(Status.OPTIMAL);
    assertThat(filter.error()).isLessThan(most);
    double[] taps = filter.taps();
    double largest = 0;
    for (Band band : bands) {
      for (double f : grid(band.from(), band.to(), 4000)) {
        double response = 0;
        for (int k = 0; k < length; k++) {
          response += taps[k] * Math.cos(Math.PI * f * (2 * k + 1 - length));
        }
        largest = Math.max(largest, band.weight() * Math.abs(response - band.gain()));
      }
    }
    assertThat(largest).isCloseTo(filter.error(), within(1e-13));
  }
}
