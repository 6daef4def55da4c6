package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.proofs.HardProgramsTest.EFFORT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Design;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Measurements;

/** Ready-made problems whose terms decay until they underflow. */
class DecayingCurvesTest {
  /** A variance is the square of a linear program's optimum, so it may err twice as much. */
  private static final double VARIANCE_ACCURACY = 2 * Grade.ACCURACY;

  private final List<String> missed = new ArrayList<>();

  /** The area under a drug's concentration curve, in the one-compartment model. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "simplex-only"})
  void theDosingDesignIsTheSameOnEveryInterval(String policy) {
    HybridSolver solver = under(policy);
    double[] area = {-21.8 / (0.05884 * 0.05884), 21.8 / (4.298 * 4.298), 1 / 0.05884 - 1 / 4.298};
    int steps = 16 * EFFORT;
    DoubleStream ends =
        DoubleStream.concat(
            DoubleStream.of(48, 168, 240, 720),
            DoubleStream.iterate(24, end -> end + (1000.0 - 24) / steps).limit(steps + 1));
    for (double end : ends.toArray()) {
      Measurements doses = Measurements.over(Domain.interval(0, end), DecayingCurvesTest::dosing);
      expect(
          "c to " + end, solver.solve(Design.cOptimal(doses, area)), 2193.8846, VARIANCE_ACCURACY);
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void aTableOfCandidatesGetsTheExactOptimum() {
    for (int seed = 0; seed < 40 * EFFORT; seed++) {
      Dice dice = new Dice(seed);
      Curve curve = Curve.random(dice, dice.between(2, 4));
      double[] times = curve.grid(dice.between(8, 40));
      double optimum = Oracle.solve(curve.estimation(times)).optimum();
      Measurements table =
          Measurements.table(
              times, Arrays.stream(times).mapToObj(curve::at).toArray(double[][]::new));
      HybridSolver solver = under(seed % 2 == 0 ? "default" : "simplex-only");
      Estimate estimate = solver.solve(Estimation.of(table, curve.target));
      expect("estimate " + seed, estimate, optimum, Grade.ACCURACY);
      Outcome design = solver.solve(Design.cOptimal(table, curve.target));
      expect("design " + seed, design, optimum * optimum, VARIANCE_ACCURACY);
    }
    assertThat(missed).isEmpty();
  }

  /** The exact optimum over a grid and the times around the answer's own is the answer's value. */
  @Test
  void anEstimateOnAnIntervalIsAttainedAndNotBeaten() {
    for (int seed = 0; seed < 24 * EFFORT; seed++) {
      Dice dice = new Dice(seed);
      Curve curve = Curve.random(dice, dice.between(2, 4));
      Measurements all = Measurements.over(Domain.interval(0, curve.end), curve::at);
      Estimate estimate =
          under(seed % 2 == 0 ? "default" : "simplex-only").solve(Estimation.of(all, curve.target));
      double[] times =
          DoubleStream.concat(
                  Arrays.stream(curve.grid(30)),
                  Arrays.stream(estimate.times())
                      .flatMap(
                          t -> DoubleStream.of(0.99 * t, t - 1e-6 * t, t, t + 1e-6 * t, 1.01 * t)))
              .filter(t -> t <= curve.end)
              .toArray();
      double optimum = Oracle.solve(curve.estimation(times)).optimum();
      expect("seed " + seed, estimate, optimum, Grade.ACCURACY);
    }
    assertThat(missed).isEmpty();
  }

  private void expect(String name, Outcome answer, double optimum, double share) {
    boolean close = Math.abs(answer.objective() - optimum) <= share * optimum;
    if (answer.status() != Status.OPTIMAL || !close) {
      missed.add(
          "%s gave %s %s, not %s".formatted(name, answer.status(), answer.objective(), optimum));
    }
  }

  private static double[] dosing(double t) {
    double slow = Math.exp(-0.05884 * t);
    double fast = Math.exp(-4.298 * t);
    return new double[] {-21.8 * t * slow, 21.8 * t * fast, slow - fast};
  }

  private static HybridSolver under(String policy) {
    return HybridSolver.builder().policy(SwitchoverPolicy.parse(policy)).build();
  }
}
