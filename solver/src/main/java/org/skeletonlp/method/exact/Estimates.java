package org.skeletonlp.method.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;
import org.skeletonlp.numerics.Tolerance;

/**
 * A rational for each variable, known as a double with a rigorous bound on its error, and worked
 * out exactly only where that bound leaves a question open.
 *
 * <p>Exact values are numerators over the denominator of {@link #vector}. Estimates are those
 * numerators times a power of two that brings the vector and its denominator below one. A
 * variable's <i>gap</i> is its value less the bound that a status names, or less zero.
 */
abstract class Estimates {

  /** The solution of the active system, from which the rest follows. */
  final ExactVector vector;

  final Vertex vertex;
  final ExactProgram program;
  final Effort effort;
  final int shift;

  /** The estimate of the number one. */
  final double unit;

  final double[] estimate;

  /** Zero only for an exact zero, and infinite after an overflow. */
  final double[] error;

  private int lastAsked = -1;
  private Terminating lastValue = Terminating.ZERO;

  Estimates(Vertex vertex, ExactVector vector) {
    this.vertex = vertex;
    this.vector = vector;
    program = vertex.program;
    effort = vertex.effort;
    effort.spend(200 + 4L * program.variables());
    int bits = vector.denominator.bitLength();
    for (BigInteger numerator : vector.numerator) {
      bits = Math.max(bits, numerator.bitLength());
    }
    shift = -bits;
    unit = Rounding.rough(vector.denominator, shift);
    estimate = new double[program.variables()];
    error = new double[estimate.length];
  }

  /** A bound on the relative error of a sum of products of rounded numbers, with room to spare. */
  static double roundoff(long terms) {
    return (terms + 8) * Tolerance.EPSILON;
  }

  abstract Terminating compute(int variable);

  /** Tightens an error bound, if that can be done without exact work. */
  void sharpen(int variable) {}

  final void set(int variable, double value, double bound) {
    boolean finite = Double.isFinite(value) && bound < Double.POSITIVE_INFINITY;
    estimate[variable] = finite ? value : 0;
    error[variable] = finite ? bound : Double.POSITIVE_INFINITY;
  }

  /** Sets the estimate of a value that is not zero, from a few roundings of it. */
  final void setRounded(int variable, double value) {
    set(variable, value, roundoff(0) * Math.abs(value) + Tolerance.UNDERFLOW_LOSS);
  }

  /** The error of a datum times {@link #unit}. */
  final double errorOfScaled(double datum) {
    return datum == 0
        ? 0
        : roundoff(0) * Math.max(unit, Tolerance.LEAST_FACTOR) * Math.abs(datum)
            + Tolerance.UNDERFLOW_LOSS;
  }

  final boolean isKnownZero(int variable) {
    return error[variable] == 0;
  }

  final double gap(int variable, BasisStatus from) {
    return estimate[variable] - unit * program.nearestAt(variable, from);
  }

  final double gapError(int variable, BasisStatus from) {
    return error[variable] + errorOfScaled(program.nearestAt(variable, from));
  }

  final Terminating exactGap(int variable, BasisStatus from) {
    if (variable != lastAsked) {
      lastValue = isKnownZero(variable) ? Terminating.ZERO : compute(variable);
      lastAsked = variable;
      if (lastValue.signum() == 0) {
        set(variable, 0, 0);
      } else {
        setRounded(variable, lastValue.rough(shift));
      }
    }
    return program.nearestAt(variable, from) == 0
        ? lastValue
        : lastValue.minus(scaled(program.at(variable, from)));
  }

  /** The numerator of a datum. */
  final Terminating scaled(Terminating datum) {
    effort.spendOnProduct(vector.denominator, datum.digits());
    return datum.times(vector.denominator);
  }

  /** The sign of a gap if doubles decide it, and otherwise zero. */
  final int plainSign(int variable, BasisStatus from) {
    if (!(Math.abs(gap(variable, from)) > gapError(variable, from))) {
      sharpen(variable);
    }
    double gap = gap(variable, from);
    return Math.abs(gap) > gapError(variable, from) && Double.isFinite(gap)
        ? (gap > 0 ? 1 : -1)
        : 0;
  }

  final int sign(int variable, BasisStatus from) {
    int sign = plainSign(variable, from);
    return sign != 0 || gapError(variable, from) == 0 ? sign : exactGap(variable, from).signum();
  }

  /** About the size of a gap that is not zero. */
  final double size(int variable, BasisStatus from) {
    double size = Math.abs(gap(variable, from));
    return size > gapError(variable, from) ? size : Math.abs(exactGap(variable, from).rough(shift));
  }

  /** Joins a solution, whose zeros it drops, with integers at other places. */
  static ExactVector join(ExactVector solution, ExactVector integers) {
    int[] index = new int[solution.index.length + integers.index.length];
    BigInteger[] numerator = new BigInteger[index.length];
    int count = 0;
    for (int a = 0, b = 0; a + b < index.length; ) {
      if (b == integers.index.length
          || (a < solution.index.length && solution.index[a] < integers.index[b])) {
        index[count] = solution.index[a];
        numerator[count] = solution.numerator[a++];
      } else {
        index[count] = integers.index[b];
        numerator[count] = integers.numerator[b++].multiply(solution.denominator);
      }
      count += numerator[count].signum() == 0 ? 0 : 1;
    }
    return new ExactVector(
        Arrays.copyOf(index, count), Arrays.copyOf(numerator, count), solution.denominator);
  }
}
