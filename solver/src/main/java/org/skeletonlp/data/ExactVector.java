package org.skeletonlp.data;

import java.math.BigInteger;
import java.util.Arrays;
import org.skeletonlp.model.Rational;
import org.skeletonlp.numerics.Rounding;

/** A sparse vector of fractions over one positive denominator. The arrays are never changed. */
public final class ExactVector {
  public static final ExactVector ZERO =
      new ExactVector(new int[0], new BigInteger[0], BigInteger.ONE);

  /** The places of the non-zeros, in rising order. */
  public final int[] index;

  public final BigInteger[] numerator;
  public final BigInteger denominator;

  public ExactVector(int[] index, BigInteger[] numerator, BigInteger denominator) {
    this.index = index;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public BigInteger numeratorAt(int place) {
    int k = Arrays.binarySearch(index, place);
    return k < 0 ? BigInteger.ZERO : numerator[k];
  }

  public Rational get(int place) {
    return Rational.of(numeratorAt(place), denominator);
  }

  public ExactVector negate() {
    return new ExactVector(
        index,
        Arrays.stream(numerator).map(BigInteger::negate).toArray(BigInteger[]::new),
        denominator);
  }

  /** The double nearest to the k-th non-zero. */
  double nearest(int k) {
    return Rounding.nearest(numerator[k], denominator);
  }

  /** The same direction, scaled by a power of two if that brings it into the range of doubles. */
  public ExactVector withinRange() {
    int least = 0;
    int most = 0;
    for (int k = 0; k < index.length; k++) {
      int exponent = numerator[k].bitLength() - denominator.bitLength();
      least = k == 0 ? exponent : Math.min(least, exponent);
      most = k == 0 ? exponent : Math.max(most, exponent);
    }
    int safe = Double.MAX_EXPONENT / 2;
    if (-safe < least && most < safe) {
      return this;
    }
    int shift = Math.min(-(least + most) / 2, Double.MAX_EXPONENT - 2 - most);
    return new ExactVector(
        index,
        Arrays.stream(numerator)
            .map(entry -> entry.shiftLeft(Math.max(shift, 0)))
            .toArray(BigInteger[]::new),
        denominator.shiftLeft(Math.max(-shift, 0)));
  }
}
