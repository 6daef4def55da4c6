package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** Weights, a lasso and constraints, against the primal program as a textbook states it. */
class RestrictedFitTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A small table. Whole numbers bring ties, and optima that are not unique. */
  private static final class Case {
    final double[][] rows;
    final double[] y;
    final double[] weights;
    final Loss loss;
    final double lasso;
    final double[] lower;
    final double[] upper;
    final double[] factors;
    final double least;
    final double most;

    Case(Random random) {
      boolean whole = random.nextBoolean();
      int terms = 1 + random.nextInt(4);
      rows = new double[terms + 2 + random.nextInt(20)][];
      Arrays.setAll(rows, k -> draw(random, terms, whole));
      Arrays.stream(rows).forEach(row -> row[0] = 1);
      y = draw(random, rows.length, whole);
      weights = random.ints(rows.length, 0, 3).asDoubleStream().toArray();
      Arrays.fill(weights, 0, random.nextBoolean() ? 1 : rows.length, 1);
      loss = new Loss[] {Loss.L1, Loss.quantile(0.25), Loss.MINIMAX}[random.nextInt(3)];
      lasso = random.nextInt(3) == 0 ? 0.25 * random.nextInt(12) : 0;
      lower = random.doubles(terms).map(u -> u < 0.2 ? 0 : -INFINITY).toArray();
      upper = random.doubles(terms).map(u -> u < 0.1 ? 0.25 : INFINITY).toArray();
      factors = draw(random, terms, true);
      least = random.nextInt(4) == 0 ? 1 : -INFINITY;
      most = random.nextInt(4) == 0 ? 1 : INFINITY;
    }

    static double[] draw(Random random, int count, boolean whole) {
      return random.doubles(count, -2, 2).map(v -> whole ? Math.rint(v) : v).toArray();
    }

    Fitting fitting() {
      return Fitting.of(rows, y, loss)
          .withWeights(weights)
          .withLasso(lasso)
          .withBounds(lower, upper)
          .withConstraint(factors, least, most);
    }

    /** Minimises the objective, or else a direction among coefficients that keep it this low. */
    Solution primal(double[] direction, double ceiling) {
      ProgramBuilder lp = LinearProgram.builder();
      ProgramBuilder.Row limit = lp.row("limit").between(least, most);
      for (int i = 0; i < factors.length; i++) {
        limit.term(
            lp.variable("b" + i).between(lower[i], upper[i]).cost(direction[i]).index(),
            factors[i]);
      }
      int total = lp.variable("total").atMost(ceiling).cost(ceiling == INFINITY ? 1 : 0).index();
      ProgramBuilder.Row sum = lp.row("sum").equalTo(0).term(total, -1);
      for (int i = 1; i < factors.length; i++) {
        int size = lp.variable("size" + i).inRow(sum.index(), lasso).index();
        lp.row("plus" + i).term(size, 1).term(i, -1).atLeast(0);
        lp.row("minus" + i).term(size, 1).term(i, 1).atLeast(0);
      }
      boolean minimax = loss.equals(Loss.MINIMAX);
      int cost = -1;
      for (int k = 0; k < rows.length; k++) {
        cost = minimax && k > 0 ? cost : lp.variable("cost" + k).inRow(sum.index(), 1).index();
        for (int sign : new int[] {1, -1}) {
          double slope = sign * weights[k] * loss.of(sign);
          ProgramBuilder.Row side = lp.row("side" + sign + "_" + k).term(cost, 1);
          side.atLeast(slope * y[k]);
          for (int i = 0; i < factors.length; i++) {
            side.term(i, slope * rows[k][i]);
          }
        }
      }
      return SOLVER.solve(lp.build());
    }
  }

  @Test
  void reachesThePrimalOptimumAndKnowsWhetherItIsTheOnlyOne() {
    Random random = new Random(1);
    int[] seen = new int[3];
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 400); trial++) {
      Case given = new Case(random);
      Solution primal = given.primal(new double[given.factors.length], INFINITY);
      Fit fit = SOLVER.solve(given.fitting());
      assertThat(fit.status()).as("trial %d", trial).isEqualTo(primal.status());
      if (fit.status() == Status.INFEASIBLE) {
        assertThat(fit.objective()).isNaN();
        seen[0]++;
        continue;
      }
      assertThat(fit.objective()).as("trial %d", trial).isCloseTo(primal.objective(), within(1e-9));
      for (int i = 0; i < given.lower.length; i++) {
        assertThat(fit.coefficients()[i]).isBetween(given.lower[i], given.upper[i]);
      }
      double[] along = random.doubles(given.factors.length, 1, 2).toArray();
      double[] back = Arrays.stream(along).map(v -> -v).toArray();
      double ceiling = primal.objective() + 1e-10;
      double width =
          -given.primal(along, ceiling).objective() - given.primal(back, ceiling).objective();
      if (fit.redundantTerms().length == 0) {
        assertThat(fit.hasOtherOptima())
            .as("trial %d, width %s", trial, width)
            .isEqualTo(width > 1e-5);
        seen[width > 1e-5 ? 1 : 2]++;
      }
    }
    assertThat(Arrays.stream(seen).min().orElseThrow()).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1e-9, 0", "0.5, 1e9, 0", "0.001, 1, 0", "0.0001, 1e7, 0", "0.9, 1e12, 50"})
  void tiesDoNotStallAtAnyQuantileOrWeight(double tau, double unit, double lasso) {
    Random random = new Random(5);
    double[][] rows = new double[30_000][];
    Arrays.setAll(rows, k -> new double[] {1, random.nextGaussian(), random.nextGaussian()});
    double[] y = new double[rows.length];
    Arrays.setAll(y, k -> random.nextInt(5) < 4 ? 0 : Math.exp(rows[k][1] + random.nextGaussian()));
    double[] weights = random.doubles(rows.length, 1, 2).toArray();
    Fitting fitting = Fitting.of(rows, y, Loss.quantile(tau));
    HybridSolver brief = HybridSolver.builder().iterationLimit(400).build();
    double expected = unit * brief.solve(fitting.withWeights(weights).withLasso(lasso)).objective();
    Arrays.setAll(weights, k -> unit * weights[k]);
    Fit fit = brief.solve(fitting.withWeights(weights).withLasso(unit * lasso));
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.objective()).isCloseTo(expected, within(1e-10 * expected));
  }

  @Test
  void aLineThroughEveryRowIsTheOnlyOptimum() {
    for (int count = 2; count < 30; count++) {
      double[][] rows = new double[count][];
      Arrays.setAll(rows, k -> new double[] {1, k + 1});
      for (double slope : new double[] {1, 0.1, -7}) {
        double[] y = Arrays.stream(rows).mapToDouble(row -> slope * row[1]).toArray();
        for (Loss loss : new Loss[] {Loss.L1, Loss.quantile(0.25), Loss.MINIMAX}) {
          assertThat(SOLVER.solve(Fitting.of(rows, y, loss)).hasOtherOptima()).isFalse();
        }
      }
    }
  }

  /** Two rows of a rare level leave its coefficient free, and a third pins it down. */
  @ParameterizedTest
  @CsvSource({"2, true", "3, false"})
  void aMassOfTiesDoesNotHideARareLevelsOtherOptima(int rare, boolean others) {
    Random random = new Random(4);
    double[][] rows = new double[6000][];
    Arrays.setAll(rows, k -> new double[] {1, k < rare ? 1 : 0, k % 2});
    double[] y = new double[rows.length];
    Arrays.setAll(y, k -> k < rare ? 1 + k : random.nextInt(5) < 4 ? 0 : 1);
    Fit fit = SOLVER.solve(Fitting.of(rows, y, Loss.L1));
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.hasOtherOptima()).isEqualTo(others);
  }

  @Test
  void aLargeFitKeepsItsRestrictionsInAnyUnits() {
    Random random = new Random(2);
    int count = 30_000;
    double[][] x = {
      new double[count], random.doubles(count).toArray(), random.doubles(count).toArray()
    };
    Arrays.fill(x[0], 1);
    double[] y = new double[count];
    Arrays.setAll(y, k -> 2 * x[1][k] - x[2][k] + random.nextGaussian());
    // With the last coefficient held at 0, its term might as well be missing.
    double expected = SOLVER.solve(Fitting.ofColumns(Arrays.copyOf(x, 2), y, Loss.L1)).loss();
    for (double unit : new double[] {1, 1e9, 1e-18}) {
      Arrays.setAll(x[2], k -> unit * x[2][k]);
      Fitting free = Fitting.ofColumns(x, y, Loss.L1);
      Fit bounded = SOLVER.solve(free.withConstraint(new double[] {0, 0, 1}, 0, INFINITY));
      assertOptimum(bounded, expected, 1e-10);
      assertThat(bounded.coefficients()[2]).isZero();
    }
    Fit sparse = SOLVER.solve(Fitting.ofColumns(x, y, Loss.L1).withLasso(10));
    assertThat(sparse.status()).isEqualTo(Status.OPTIMAL);
    assertThat(sparse.coefficients()[2]).isZero();
    assertThat(sparse.objective() - sparse.loss())
        .isCloseTo(10 * sparse.coefficients()[1], within(1e-9));
  }

  @Test
  void aLassoFindsAFewTermsAmongMoreThanThereAreRows() {
    Random random = new Random(3);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, k -> random.doubles(500, -1, 1).toArray());
    double[] y = Arrays.stream(rows).mapToDouble(row -> 3 * row[7] - 2 * row[400]).toArray();
    Fit fit = SOLVER.solve(Fitting.of(rows, y, Loss.L1).withLasso(1));
    assertOptimum(fit, 5, 1e-9);
    assertThat(fit.coefficients()[400]).isCloseTo(-2, within(1e-9));
    assertThat(fit.hasOtherOptima()).isFalse();
  }

  @Test
  void refusesBadOptionsByName() {
    Fitting line = Fitting.of(new double[][] {{1}, {1}}, new double[] {1, 2}, Loss.L1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line.withWeights(1, -1))
        .withMessageContaining("weights[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line.withWeights(0, 0))
        .withMessageContaining("all weights");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line.withLasso(-1))
        .withMessageContaining("lambda");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line.withSandwich().withLasso(1))
        .withMessageContaining("bootstrap");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> line.withLoss(Loss.MINIMAX).withBootstrap(9, 1))
        .withMessageContaining("minimax");
  }
}
