package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.UNIT;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.model.Stage;
import org.skeletonlp.problems.Estimate;
import org.skeletonlp.problems.Estimation;
import org.skeletonlp.problems.Measurements;

/** The three worked examples of the paper that introduced the skeleton algorithm. */
class PublishedTablesTest {
  private static final double HARMONIC_OPTIMUM = 2 * Math.sin(0.5) / (1 - Math.cos(0.5));

  /** The first iteration pairs neighbouring times, so it needs a fine scan to give two decimals. */
  private static final Domain FINE = UNIT.withResolution(10_000);

  private static final Estimation HARMONIC =
      Estimation.of(Measurements.over(FINE, Models::harmonic), 0, 1, 0);
  private static final Estimation CUBIC =
      Estimation.of(Measurements.over(FINE, powers(3)), 1, 1, 0, 0);
  private static final Estimation TABLE_1 = HARMONIC.startingAt(0.88, 0.888, 0.8888);
  private static final Estimation TABLE_2 = HARMONIC.startingAt(0.23, 0.33, 0.43);
  private static final Estimation TABLE_3 = CUBIC.startingAt(0.01, 0.02, 0.03, 0.04);

  @ParameterizedTest
  @ValueSource(strings = {"one-iteration", "skeleton-only", "simplex-only"})
  void reachesEachOptimumAtItsTimes(String policy) {
    Estimation harmonic = Estimation.of(Measurements.over(UNIT, Models::harmonic), 0, 1, 0);
    for (Estimation problem : List.of(harmonic, TABLE_1, TABLE_2)) {
      Estimate estimate = solver(policy).solve(problem);
      assertOptimum(estimate, HARMONIC_OPTIMUM, 1e-9);
      assertThat(estimate.times()).containsExactly(new double[] {0, 0.5, 1}, within(1e-6));
    }
    Estimation cubic = Estimation.of(Measurements.over(UNIT, powers(3)), 1, 1, 0, 0);
    for (Estimation problem : List.of(cubic, TABLE_3)) {
      Estimate estimate = solver(policy).solve(problem);
      assertOptimum(estimate, 17, 1e-9);
      assertThat(estimate.times()).containsExactly(new double[] {0, 0.25, 0.75, 1}, within(1e-6));
    }
  }

  @Test
  void dantzigsRuleGivesThePublishedObjectives() {
    assertSimplexPath(TABLE_1, 483460.60, 2502.10, 8.85, 7.93, 7.83);
    assertSimplexPath(TABLE_2, 129.73, 35.11, 8.88, 7.83);
    assertSimplexPath(TABLE_3, 2251.667, 815.329, 212.58, 18.444, 17.447, 17.062, 17.00);
  }

  @Test
  void theSkeletonsFirstIterationGivesThePublishedObjective() {
    assertFirstIteration(TABLE_1, 7.83);
    assertFirstIteration(TABLE_2, 7.83);
    assertFirstIteration(TABLE_3, 18.23);
  }

  private static void assertSimplexPath(Estimation problem, double... published) {
    List<Double> path = new ArrayList<>();
    Estimate estimate =
        asPublished("simplex-only")
            .listener(
                event -> {
                  if (event.kind() == SolveEvent.Kind.PIVOT && event.stage() == Stage.SIMPLEX) {
                    path.add(event.objective());
                  }
                })
            .build()
            .solve(problem);
    path.add(0, estimate.profile().stage(Stage.SIMPLEX).objectiveBefore());
    assertThat(path.stream().limit(published.length).mapToDouble(value -> value).toArray())
        .containsExactly(published, within(0.01));
  }

  private static void assertFirstIteration(Estimation problem, double published) {
    Estimate estimate = asPublished("one-iteration").build().solve(problem);
    assertThat(estimate.profile().stage(Stage.SKELETON).iterations()).isEqualTo(1);
    assertThat(estimate.profile().stage(Stage.SKELETON).objectiveAfter())
        .isCloseTo(published, within(0.01));
  }

  /** Scaling and a working set change the path, though not the optimum. */
  private static HybridSolver.Builder asPublished(String policy) {
    return solver(policy).toBuilder().scaling(false).sifting(false).pricing(Pricing.DANTZIG);
  }
}
