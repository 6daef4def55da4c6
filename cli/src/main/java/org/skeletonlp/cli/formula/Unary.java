package org.skeletonlp.cli.formula;

/** The functions of one argument, on numbers and on ranges. */
enum Unary {
  SIN,
  COS,
  TAN,
  COT,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG10,
  SQRT,
  CBRT,
  ABS,
  SIGN,
  FLOOR,
  CEIL;

  Node of(Node argument) {
    return argument instanceof Node.Constant constant
        ? new Node.Constant(apply(constant.value()))
        : new Node.Call(this, argument);
  }

  double apply(double x) {
    return switch (this) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case COT -> 1 / Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case EXP -> Math.exp(x);
      case EXPM1 -> Math.expm1(x);
      case LOG -> Math.log(x);
      case LOG1P -> Math.log1p(x);
      case LOG10 -> Math.log10(x);
      case SQRT -> Math.sqrt(x);
      case CBRT -> Math.cbrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case FLOOR -> Math.floor(x);
      case CEIL -> Math.ceil(x);
    };
  }

  Range apply(Range x, Risk risk) {
    return switch (this) {
      case SIN -> wave(x, Math.PI / 2);
      case COS -> wave(x, 0);
      case TAN -> risk.unlessNonZero(COS.wave(x, 0)) ? Range.ALL : monotone(x);
      case COT -> risk.unlessNonZero(SIN.wave(x, Math.PI / 2)) ? Range.ALL : monotone(x);
      case ASIN, ACOS -> monotone(risk.unlessWithin(x, -1, 1));
      case SQRT -> monotone(risk.unlessWithin(x, 0, Double.POSITIVE_INFINITY));
      case LOG, LOG10 -> {
        risk.unlessNonZero(x);
        yield monotone(risk.unlessWithin(x, 0, Double.POSITIVE_INFINITY));
      }
      case LOG1P -> {
        risk.unlessNonZero(new Range(1 + x.low(), 1 + x.high()));
        yield monotone(risk.unlessWithin(x, -1, Double.POSITIVE_INFINITY));
      }
      case ABS, COSH -> monotone(x.abs());
      case SIGN, FLOOR, CEIL -> {
        Range steps = monotone(x);
        if (steps.low() < steps.high()) {
          risk.jump();
        }
        yield steps;
      }
      default -> monotone(x);
    };
  }

  private Range monotone(Range x) {
    return Range.between(apply(x.low()), apply(x.high()));
  }

  /** The range of a sine or cosine whose first peak is at this place. */
  private Range wave(Range x, double peak) {
    if (!(x.high() - x.low() < 2 * Math.PI)) {
      return new Range(-1, 1);
    }
    // No double is pi, but who types pi means it: the nearest doubles count as reaching it.
    Range wide = new Range(x.low() - 2 * Math.ulp(x.low()), x.high() + 2 * Math.ulp(x.high()));
    Range ends = monotone(wide);
    return new Range(
        reaches(wide, peak + Math.PI) ? -1 : ends.low(), reaches(wide, peak) ? 1 : ends.high());
  }

  private static boolean reaches(Range x, double phase) {
    return Math.ceil((x.low() - phase) / (2 * Math.PI)) <= (x.high() - phase) / (2 * Math.PI);
  }
}
