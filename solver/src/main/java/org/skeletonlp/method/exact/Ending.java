package org.skeletonlp.method.exact;

import java.math.BigInteger;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.model.Rational;
import org.skeletonlp.numerics.Terminating;

/** Writes the answer at the vertex where a method ends. */
final class Ending {
  private Ending() {}

  static ExactAnswer optimal(Values point, Prices prices) {
    boolean maximises = point.program.program().objective().sign() < 0;
    ExactVector dual = maximises ? prices.vector.negate() : prices.vector;
    return answer(Verdict.OPTIMAL, point, dual, ExactVector.ZERO);
  }

  static ExactAnswer infeasible(Values point, ExactVector farkas) {
    return answer(Verdict.INFEASIBLE, point, farkas.withinRange(), ExactVector.ZERO);
  }

  static ExactAnswer unbounded(Values point, ExactVector ray) {
    return answer(Verdict.UNBOUNDED, point, ExactVector.ZERO, ray.withinRange());
  }

  private static ExactAnswer answer(
      Verdict verdict, Values point, ExactVector dual, ExactVector ray) {
    return new ExactAnswer(
        point.program, verdict, point.vertex.statuses(), point.vector, dual, ray, objective(point));
  }

  private static Rational objective(Values point) {
    ExactProgram program = point.program;
    Terminating sum = program.constant();
    for (int j = 0; j < point.vertex.columns; j++) {
      boolean counts = program.nearestAt(j, point.vertex.status(j)) != 0;
      point.effort.spend(counts ? 150 : 3);
      sum = counts ? sum.plus(program.cost(j).times(program.at(j, point.vertex.status(j)))) : sum;
    }
    sum = point.scaled(sum);
    for (int k = 0; k < point.vector.index.length; k++) {
      BigInteger value = point.vector.numerator[k];
      Terminating cost = program.cost(point.vector.index[k]);
      point.effort.spendOnProduct(value, cost.digits());
      sum = sum.plus(cost.times(value));
    }
    return Rational.of(sum.numerator(), sum.denominator().multiply(point.vector.denominator));
  }
}
