package org.skeletonlp.method.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.model.Rational;
import org.skeletonlp.numerics.Terminating;

/** Checks a certificate the slow way, in BigDecimal and with no estimate in doubles. */
final class Certificates {
  private final ProgramData program;
  private final DoubleFunction<BigDecimal> exact;
  private final int columns;
  private final int variables;

  Certificates(ProgramData program, boolean binary) {
    this.program = program;
    exact = binary ? BigDecimal::new : Terminating::shortestDecimal;
    columns = program.columns();
    variables = columns + program.rows();
  }

  void assertProves(ExactAnswer answer) {
    if (program.bounds().anyCrossed() || program.rowBounds().anyCrossed()) {
      assertThat(answer.verdict()).isEqualTo(Verdict.INFEASIBLE);
      return;
    }
    int sense = (int) program.objective().sign();
    if (answer.verdict() == Verdict.INFEASIBLE) {
      BigDecimal[] prices = prices(answer, BigDecimal.ZERO);
      BigDecimal least = BigDecimal.ZERO;
      for (int v = 0; v < variables; v++) {
        int sign = prices[v].signum();
        least = sign == 0 ? least : least.add(prices[v].multiply(exact.apply(bound(v, -sign))));
      }
      assertThat(least).isPositive();
      return;
    }
    BigInteger common = BigInteger.ONE;
    for (int j = 0; j < columns; j++) {
      BigInteger own = answer.point(j).denominator();
      common = common.multiply(own.divide(own.gcd(common)));
    }
    BigInteger scale = common;
    BigDecimal[] x =
        values(
            j -> scale.divide(answer.point(j).denominator()).multiply(answer.point(j).numerator()));
    BigDecimal[] ray = values(answer.ray()::numeratorAt);
    BigDecimal[] prices = prices(answer, new BigDecimal(answer.dual().denominator));
    for (int v = 0; v < variables; v++) {
      for (int side : new int[] {-1, 1}) {
        boolean finite = Double.isFinite(bound(v, side));
        int beyond = finite ? side * x[v].compareTo(times(bound(v, side), scale)) : -1;
        boolean pressed =
            answer.verdict() == Verdict.OPTIMAL && sense * prices[v].signum() == -side;
        assertThat(pressed ? beyond == 0 : beyond <= 0).isTrue();
        assertThat(finite && ray[v].signum() == side).isFalse();
      }
    }
    assertThat(sense * cost(ray).signum()).isEqualTo(answer.verdict() == Verdict.OPTIMAL ? 0 : -1);
    Rational objective = answer.objective();
    assertThat(
            cost(x)
                .add(times(program.objectiveConstant(), scale))
                .multiply(new BigDecimal(objective.denominator())))
        .isEqualByComparingTo(new BigDecimal(objective.numerator().multiply(scale)));
  }

  private BigDecimal times(double datum, BigInteger integer) {
    return exact.apply(datum).multiply(new BigDecimal(integer));
  }

  private double bound(int v, int side) {
    var bounds = v < columns ? program.bounds() : program.rowBounds();
    int index = v < columns ? v : v - columns;
    return side < 0 ? bounds.lower(index) : bounds.upper(index);
  }

  private BigDecimal cost(BigDecimal[] x) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int j = 0; j < columns; j++) {
      sum = sum.add(exact.apply(program.cost(j)).multiply(x[j]));
    }
    return sum;
  }

  private BigDecimal[] values(IntFunction<BigInteger> column) {
    BigDecimal[] all = new BigDecimal[variables];
    Arrays.fill(all, BigDecimal.ZERO);
    for (int j = 0; j < columns; j++) {
      BigInteger x = column.apply(j);
      all[j] = new BigDecimal(x);
      program.forEachInColumn(j, (i, a) -> all[columns + i] = all[columns + i].add(times(a, x)));
    }
    return all;
  }

  private BigDecimal[] prices(ExactAnswer answer, BigDecimal costWeight) {
    BigDecimal[] all = new BigDecimal[variables];
    for (int v = 0; v < variables; v++) {
      int j = v;
      if (v < columns) {
        all[j] = exact.apply(program.cost(j)).multiply(costWeight);
        program.forEachInColumn(
            j, (i, a) -> all[j] = all[j].subtract(times(a, answer.dual().numeratorAt(i))));
      } else {
        all[v] = new BigDecimal(answer.dual().numeratorAt(v - columns));
      }
    }
    return all;
  }
}
