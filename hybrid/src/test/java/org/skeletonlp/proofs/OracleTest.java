package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.proofs.Model.INF;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Status;
import org.skeletonlp.proofs.Oracle.Exact;

/** The oracle and the allowances must themselves be right. */
class OracleTest {
  @Test
  void theLastBitDecides() {
    assertThat(Oracle.solve(squeezed(1)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(Oracle.solve(squeezed(Math.nextDown(1.0))).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void subnormalEntriesKeepTheirValues() {
    Model model = new Model();
    model.addColumn(-1, 0, INF).set(model.addRow(-INF, 3 * Double.MIN_VALUE), 2 * Double.MIN_VALUE);
    assertThat(Oracle.solve(model)).isEqualTo(new Exact(Status.OPTIMAL, -1.5, 1.5));
  }

  @Test
  void anyStartGivesTheSameAnswer() {
    for (long seed = Trial.ROUND; seed < 5L * Trial.ROUND; seed++) {
      Model model = Trial.of(seed).model();
      Dice dice = new Dice(seed);
      List<BasisStatus> statuses = List.of(BasisStatus.values());
      Basis start =
          Basis.of(
              model.columns.size(),
              j -> dice.oneOf(statuses),
              model.rows.size(),
              i -> dice.oneOf(statuses));
      assertSame(Oracle.solve(model), Oracle.solve(model, start), 1);
    }
  }

  @Test
  void aProgramAndItsDualHaveOneOptimum() {
    for (long seed = Trial.ROUND; seed < 5L * Trial.ROUND; seed++) {
      Model model = Trial.of(seed).model();
      model.columns.forEach(column -> column.between(0, INF));
      model.rows.stream().filter(row -> row.lower > -INF).forEach(row -> row.upper = INF);
      Exact primal = Oracle.solve(model);
      Exact dual = Oracle.solve(model.transposed());
      switch (primal.status()) {
        case OPTIMAL -> assertSame(primal, dual, -1);
        case UNBOUNDED -> assertThat(dual.status()).isEqualTo(Status.INFEASIBLE);
        default -> assertThat(dual.status()).isNotEqualTo(Status.OPTIMAL);
      }
    }
  }

  @Test
  void theAllowancesEndWhereTheyShould() {
    Allowances hair = new Allowances(squeezed(1 - 1e-14), Allowances.ROUNDED_DATA);
    Allowances gap = new Allowances(squeezed(1 - 1e-13), Allowances.ROUNDED_DATA);
    assertThat(hair.isFeasible(new double[] {1})).isTrue();
    assertThat(gap.isFeasible(new double[] {1})).isFalse();

    double[] farkas = {1, -1};
    assertThat(new Allowances(squeezed(1 + 1e-14), 1e-14).provesInfeasible(farkas)).isTrue();
    assertThat(new Allowances(squeezed(1 + 1e-13), 1e-14).provesInfeasible(farkas)).isFalse();

    Allowances wide = new Allowances(squeezed(2), Allowances.ROUNDED_DATA);
    assertThat(wide.closesGap(new double[] {2}, new double[] {0, -1}, 1e-7)).isTrue();
    assertThat(wide.closesGap(new double[] {1}, new double[] {0, -1}, 1e-7)).isFalse();
    assertThat(wide.closesGap(new double[] {2}, new double[] {0, -0.999}, 1e-7)).isFalse();
    assertThat(wide.isImprovingRay(new double[] {1})).isFalse();
    assertThat(new Allowances(squeezed(INF), 1e-14).isImprovingRay(new double[] {1})).isTrue();
  }

  /** Maximises x with the rows {@code x >= 1} and {@code x <= most}. */
  private static Model squeezed(double most) {
    Model model = new Model();
    model.addColumn(-1, 0, INF).set(model.addRow(1, INF), 1).set(model.addRow(-INF, most), 1);
    return model;
  }

  private static void assertSame(Exact one, Exact other, double sign) {
    assertThat(other.status()).isEqualTo(one.status());
    if (one.status() == Status.OPTIMAL) {
      assertThat(sign * other.optimum())
          .isCloseTo(one.optimum(), within(2 * Math.ulp(one.optimum())));
    }
  }
}
