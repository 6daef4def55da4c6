package org.skeletonlp.design.judge;

import static org.skeletonlp.kernel.Hardware.productError;

/** A number of about 32 digits, as the sum of two doubles. */
record Wide(double high, double low) {
  static final Wide ZERO = of(0);

  static Wide of(double value) {
    return new Wide(value, 0);
  }

  private static Wide normal(double large, double small) {
    double sum = large + small;
    return new Wide(sum, small - (sum - large));
  }

  Wide plus(Wide other) {
    double sum = high + other.high;
    double taken = sum - high;
    return normal(sum, (high - (sum - taken)) + (other.high - taken) + low + other.low);
  }

  Wide minus(Wide other) {
    return plus(new Wide(-other.high, -other.low));
  }

  Wide times(Wide other) {
    double product = high * other.high;
    return normal(
        product, productError(high, other.high, product) + high * other.low + low * other.high);
  }

  Wide over(Wide other) {
    double quotient = high / other.high;
    return normal(quotient, minus(other.times(of(quotient))).high / other.high);
  }
}
