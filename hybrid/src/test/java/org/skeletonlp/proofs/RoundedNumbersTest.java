package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.proofs.HardProgramsTest.EFFORT;
import static org.skeletonlp.proofs.Model.INF;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Programs that were feasible until their numbers were typed to nine digits. */
class RoundedNumbersTest {
  private static final double TOLERANCE = 1e-7;

  @ParameterizedTest
  @CsvSource({"5, 3, 1, 60", "4, 8, 1, 60", "200, 3, 1, 10", "100, 70, 0.05, 4", "6, 400, 1, 10"})
  void theyAreInfeasibleByAHairAndPassWithTheTolerance(
      int rows, int columns, double density, int cases) {
    HybridSolver strict = HybridSolver.builder().build();
    HybridSolver lenient = HybridSolver.builder().feasibilityTolerance(TOLERANCE).build();
    List<String> missed = new ArrayList<>();
    int conflicts = 0;
    for (int seed = 0; seed < cases * EFFORT; seed++) {
      Model model = typed(new Dice(seed), rows, columns, density);
      LinearProgram program = density < 1 ? model.sparse(false) : model.dense(false);
      Solution refused = strict.solve(program);
      conflicts += refused.status() == Status.INFEASIBLE ? 1 : 0;
      if (refused.infeasibility() >= TOLERANCE) {
        missed.add("seed " + seed + " conflicts by " + refused.infeasibility());
      }
      Solution answer = lenient.solve(program);
      if (answer.status() != Status.OPTIMAL
          || !new Allowances(model, TOLERANCE).isFeasible(answer.primal())) {
        missed.add("seed " + seed + " gave " + answer.status());
      }
    }
    assertThat(missed).isEmpty();
    assertThat(conflicts).isPositive();
  }

  /** Rows pass through one point, and the last is the sum of the first two. */
  private static Model typed(Dice dice, int rows, int columns, double density) {
    Model model = new Model();
    double[] sides = new double[rows];
    double denominator = dice.oneOf(1, 3);
    for (int j = 0; j < columns; j++) {
      double x = dice.chance(0.2) ? 0 : dice.between(1, 30) / 7.0;
      Model.Column column = model.addColumn(dice.between(0, 9), 0, INF);
      if (dice.chance(0.3)) {
        column.between(dice.oneOf(0, typed(x)), typed(x));
      }
      double firstTwo = 0;
      for (int i = 0; i < rows; i++) {
        double entry =
            i == rows - 1 ? firstTwo : dice.chance(density) ? dice.between(-9, 9) / denominator : 0;
        firstTwo += i < 2 ? entry : 0;
        column.set(i, typed(entry));
        sides[i] += entry * x;
      }
    }
    for (int i = 0; i < rows; i++) {
      double side = typed(sides[i]);
      model.addRow(side, i < 2 || i == rows - 1 || dice.chance(0.5) ? side : INF);
    }
    return model;
  }

  private static double typed(double value) {
    return Math.abs(value) < 1e-12
        ? 0
        : new BigDecimal(value).round(new MathContext(9)).doubleValue();
  }
}
