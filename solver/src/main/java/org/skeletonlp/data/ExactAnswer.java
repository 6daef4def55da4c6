package org.skeletonlp.data;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Rational;
import org.skeletonlp.numerics.Terminating;

/**
 * A claim about an {@link ExactProgram} and its certificate, in rationals and not yet checked.
 *
 * @param verdict optimal, infeasible or unbounded
 * @param basis where each variable stands. It gives the values of the nonbasic columns.
 * @param basicValues the values of the basic columns
 * @param dual the duals with the signs of a {@code Solution}, or the Farkas vector if infeasible
 * @param ray the ray, if unbounded
 * @param objective the objective at the point, with its constant
 */
public record ExactAnswer(
    ExactProgram program,
    Verdict verdict,
    List<BasisStatus> basis,
    ExactVector basicValues,
    ExactVector dual,
    ExactVector ray,
    Rational objective) {

  /** The answer where a lower bound exceeds its upper bound, which is all the proof. */
  public static ExactAnswer ofCrossedBounds(ExactProgram program) {
    return new ExactAnswer(
        program,
        Verdict.INFEASIBLE,
        Collections.nCopies(program.variables(), BasisStatus.FREE),
        ExactVector.ZERO,
        ExactVector.ZERO,
        ExactVector.ZERO,
        Rational.of(BigInteger.ZERO, BigInteger.ONE));
  }

  /** A column's value: at the optimum, at a feasible point if unbounded, or else at the last. */
  public Rational point(int column) {
    if (basis.get(column) == BasisStatus.BASIC) {
      return basicValues.get(column);
    }
    Terminating bound = program.at(column, basis.get(column));
    return Rational.of(bound.numerator(), bound.denominator());
  }

  /**
   * Writes the status, the basis and the nearest doubles, with the point kept within its bounds.
   */
  public void round(Answer into) {
    int rows = program.program().rows();
    int columns = program.program().columns();
    Bounds bounds = program.program().bounds();
    into.reset(rows);
    into.verdict = verdict;
    into.hasBasis = true;
    int basic = 0;
    for (int j = 0, k = 0; j < columns; j++) {
      double value = program.nearestAt(j, basis.get(j));
      if (basis.get(j) == BasisStatus.BASIC) {
        into.basic[basic++] = j;
      }
      if (k < basicValues.index.length && basicValues.index[k] == j) {
        value = basicValues.nearest(k++);
      }
      value = Math.max(bounds.lower(j), Math.min(bounds.upper(j), value));
      if (value != 0) {
        into.point.add(j, value);
      }
    }
    for (int i = 0; i < rows; i++) {
      if (basis.get(columns + i) == BasisStatus.BASIC) {
        into.basic[basic++] = ~i;
      }
    }
    for (int k = 0; k < dual.index.length; k++) {
      into.dual[dual.index[k]] = dual.nearest(k) + 0.0;
    }
    for (int k = 0; k < ray.index.length; k++) {
      double value = ray.nearest(k);
      if (value != 0) {
        into.ray.add(ray.index[k], value);
      }
    }
  }
}
