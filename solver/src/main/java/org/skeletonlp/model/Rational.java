package org.skeletonlp.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.numerics.Euclid;
import org.skeletonlp.numerics.Euclid.Fraction;
import org.skeletonlp.numerics.Rounding;

/** An immutable fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  private final Fraction given;

  /** Found when first asked for, since that is costly. Threads that race find the same. */
  private @Nullable Fraction lowest;

  private Rational(Fraction given) {
    this.given = given;
  }

  /**
   * Returns a quotient.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("the denominator is zero");
    }
    return new Rational(
        new Fraction(denominator.signum() < 0 ? numerator.negate() : numerator, denominator.abs()));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return lowest().numerator();
  }

  /** Returns the denominator. */
  public BigInteger denominator() {
    return lowest().denominator();
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return given.numerator().signum();
  }

  /** Returns the nearest double, which is infinite beyond the range of doubles. */
  public double doubleValue() {
    return Rounding.nearest(given.numerator(), given.denominator());
  }

  @Override
  public int compareTo(Rational other) {
    return given
        .numerator()
        .multiply(other.given.denominator())
        .compareTo(other.given.numerator().multiply(given.denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational rational && compareTo(rational) == 0;
  }

  @Override
  public int hashCode() {
    return lowest().hashCode();
  }

  /** Returns a text such as {@code -406659/875}, or the numerator alone for an integer. */
  @Override
  public String toString() {
    return numerator() + (denominator().equals(BigInteger.ONE) ? "" : "/" + denominator());
  }

  private Fraction lowest() {
    Fraction known = lowest;
    if (known == null) {
      BigInteger common = Euclid.gcd(given.numerator(), given.denominator());
      known = new Fraction(given.numerator().divide(common), given.denominator().divide(common));
      lowest = known;
    }
    return known;
  }
}
