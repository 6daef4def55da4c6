package org.skeletonlp.cli.formula;

/** A parsed formula. */
sealed interface Node {
  double value(double[] variables);

  /** Bounds on the value while the one variable stays within t. Risks on the way are recorded. */
  Range range(Range t, Risk risk);

  record Constant(double value) implements Node {
    @Override
    public double value(double[] variables) {
      return value;
    }

    @Override
    public Range range(Range t, Risk risk) {
      return new Range(value, value);
    }
  }

  record Variable(int index) implements Node {
    @Override
    public double value(double[] variables) {
      return variables[index];
    }

    @Override
    public Range range(Range t, Risk risk) {
      return t;
    }
  }

  record Call(Unary function, Node argument) implements Node {
    @Override
    public double value(double[] variables) {
      return function.apply(argument.value(variables));
    }

    @Override
    public Range range(Range t, Risk risk) {
      return function.apply(argument.range(t, risk), risk);
    }
  }

  record Operation(Binary operator, Node left, Node right) implements Node {
    @Override
    public double value(double[] variables) {
      return operator.apply(left.value(variables), right.value(variables));
    }

    @Override
    public Range range(Range t, Risk risk) {
      return operator.apply(left.range(t, risk), right.range(t, risk), risk);
    }
  }
}
