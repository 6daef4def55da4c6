package org.skeletonlp.judge;

import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;
import static org.skeletonlp.model.BasisStatus.BASIC;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Rational;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Terminating;

/** Checks a certificate in rationals with no tolerance. It only multiplies, adds and compares. */
public final class ExactCheck {
  private final Kernel kernel;
  private final ExactProgram program;
  private final ExactAnswer answer;
  private final Effort effort;
  private final int columns;
  private final int sense;

  private ExactCheck(Kernel kernel, ExactProgram program, ExactAnswer answer, Effort effort) {
    this.kernel = kernel;
    this.program = program;
    this.answer = answer;
    this.effort = effort;
    columns = program.program().columns();
    sense = (int) program.program().objective().sign();
  }

  /** Whether the certificate proves the status and objective. False too if told not to proceed. */
  public static boolean holds(
      Kernel kernel, ExactProgram program, ExactAnswer answer, BooleanSupplier proceed) {
    try {
      return new ExactCheck(kernel, program, answer, new Effort(proceed, Long.MAX_VALUE)).holds();
    } catch (Effort.Spent stopped) {
      return false;
    }
  }

  private boolean holds() {
    if (answer.basis().size() != program.variables()
        || !isSound(answer.basicValues(), columns)
        || !isSound(answer.ray(), columns)
        || !isSound(answer.dual(), program.program().rows())) {
      return false;
    }
    for (int v = 0; v < program.variables(); v++) {
      effort.spend(3);
      if (program.room(v) < 0) {
        return answer.verdict() == Verdict.INFEASIBLE;
      }
    }
    return switch (answer.verdict()) {
      case OPTIMAL -> namesPoint() && isOptimal();
      case UNBOUNDED -> namesPoint() && isFeasible(point()) && isRay();
      case INFEASIBLE -> isFarkas();
      default -> false;
    };
  }

  private static boolean isSound(ExactVector vector, int length) {
    int last = -1;
    for (int place : vector.index) {
      if (place <= last || place >= length) {
        return false;
      }
      last = place;
    }
    return vector.denominator.signum() > 0 && vector.numerator.length == vector.index.length;
  }

  /** Whether each column has one finite value. */
  private boolean namesPoint() {
    List<BasisStatus> basis = answer.basis();
    for (int j : answer.basicValues().index) {
      if (basis.get(j) != BASIC) {
        return false;
      }
    }
    for (int j = 0; j < columns; j++) {
      effort.spend(3);
      if (Double.isInfinite(program.nearestAt(j, basis.get(j)))) {
        return false;
      }
    }
    return true;
  }

  private ExactPoint point() {
    return new ExactPoint(program, answer.basicValues(), answer.basis()::get, effort);
  }

  private boolean isFeasible(ExactPoint point) {
    for (int v = 0; v < program.variables(); v++) {
      if ((hasBound(v, AT_LOWER) && point.compare(v, AT_LOWER) < 0)
          || (hasBound(v, AT_UPPER) && point.compare(v, AT_UPPER) > 0)) {
        return false;
      }
    }
    Terminating objective = point.cost().plus(program.constant().times(point.denominator()));
    BigInteger denominator = objective.denominator().multiply(point.denominator());
    return Rational.of(objective.numerator(), denominator).equals(answer.objective());
  }

  /** A feasible point is optimal if it stands at each bound that a reduced cost presses on. */
  private boolean isOptimal() {
    ExactPoint point = point();
    if (!isFeasible(point)) {
      return false;
    }
    ExactPrices prices = new ExactPrices(kernel, program, answer.dual(), true, effort);
    for (int v = 0; v < program.variables(); v++) {
      int sign = program.room(v) == 0 ? 0 : sense * prices.sign(v);
      BasisStatus pressed = sign > 0 ? AT_LOWER : AT_UPPER;
      if (sign != 0 && !(hasBound(v, pressed) && point.compare(v, pressed) == 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean isRay() {
    ExactPoint ray = new ExactPoint(program, answer.ray(), j -> BASIC, effort);
    for (int v = 0; v < program.variables(); v++) {
      if ((hasBound(v, AT_LOWER) && ray.compare(v, BasisStatus.FREE) < 0)
          || (hasBound(v, AT_UPPER) && ray.compare(v, BasisStatus.FREE) > 0)) {
        return false;
      }
    }
    return sense * ray.cost().signum() < 0;
  }

  /** {@code y'r - y'Ax} is zero for any feasible point, so it may not be positive within bounds. */
  private boolean isFarkas() {
    ExactPrices prices = new ExactPrices(kernel, program, answer.dual(), false, effort);
    Terminating least = Terminating.ZERO;
    for (int v = 0; v < program.variables(); v++) {
      int sign = prices.sign(v);
      BasisStatus pressed = sign > 0 ? AT_LOWER : AT_UPPER;
      if (sign != 0 && !hasBound(v, pressed)) {
        return false;
      }
      if (sign != 0 && program.nearestAt(v, pressed) != 0) {
        Terminating price = prices.numerator(v);
        Terminating bound = program.at(v, pressed);
        effort.spendOnProduct(price.digits(), bound.digits());
        least = least.plus(price.times(bound));
      }
    }
    return least.signum() > 0;
  }

  private boolean hasBound(int variable, BasisStatus side) {
    effort.spend(3);
    return Double.isFinite(program.nearestAt(variable, side));
  }
}
