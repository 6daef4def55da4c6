package org.skeletonlp.cli.formula;

import java.util.function.DoubleBinaryOperator;

/** The operations on two arguments, on numbers and on ranges. */
enum Binary {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX;

  /** Up to here, multiplying is several times as fast as Math.pow and about as accurate. */
  private static final int SMALL_POWER = 16;

  Node of(Node left, Node right) {
    return left instanceof Node.Constant a && right instanceof Node.Constant b
        ? new Node.Constant(apply(a.value(), b.value()))
        : new Node.Operation(this, left, right);
  }

  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> power(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
    };
  }

  Range apply(Range a, Range b, Risk risk) {
    return switch (this) {
      case ADD, MIN, MAX -> new Range(apply(a.low(), b.low()), apply(a.high(), b.high()));
      case SUBTRACT -> new Range(a.low() - b.high(), a.high() - b.low());
      case MULTIPLY -> corners(a, b, (x, y) -> x == 0 || y == 0 ? 0 : x * y);
      case DIVIDE -> risk.unlessNonZero(b) ? Range.ALL : corners(a, b, this::apply);
      case POWER -> power(a, b, risk);
    };
  }

  private static double power(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole < 1 || whole > SMALL_POWER) {
      return Math.pow(base, exponent);
    }
    double result = 1;
    double square = base;
    for (int bits = whole; bits > 0; bits >>= 1) {
      result *= (bits & 1) == 1 ? square : 1;
      square *= square;
    }
    return result;
  }

  private static Range power(Range base, Range exponent, Risk risk) {
    if (exponent.high() < 0 && risk.unlessNonZero(base)) {
      return Range.ALL;
    }
    double fixed = exponent.low();
    if (fixed == exponent.high() && fixed == Math.rint(fixed)) {
      return corners(fixed % 2 == 0 ? base.abs() : base, exponent, Binary::power);
    }
    return corners(risk.unlessWithin(base, 0, Double.POSITIVE_INFINITY), exponent, Math::pow);
  }

  private static Range corners(Range a, Range b, DoubleBinaryOperator f) {
    return Range.between(f.applyAsDouble(a.low(), b.low()), f.applyAsDouble(a.low(), b.high()))
        .hull(
            Range.between(f.applyAsDouble(a.high(), b.low()), f.applyAsDouble(a.high(), b.high())));
  }
}
