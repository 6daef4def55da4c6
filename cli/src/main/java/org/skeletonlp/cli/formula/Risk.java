package org.skeletonlp.cli.formula;

/** What may go wrong when a formula is evaluated somewhere in a range. */
final class Risk {
  private boolean possible;
  private boolean pole;
  private boolean jump;
  private double margin = Double.POSITIVE_INFINITY;

  /** Records that this operand must not be zero, if it may be. Returns whether it may. */
  boolean unlessNonZero(Range operand) {
    if (!operand.containsZero()) {
      return false;
    }
    pole |= operand.isFinite();
    note(Math.abs(operand.middle()));
    return true;
  }

  /** Records that this operand must stay within bounds, if it may not, and returns it clamped. */
  Range unlessWithin(Range operand, double least, double most) {
    if (operand.low() < least || operand.high() > most) {
      note(Math.min(operand.middle() - least, most - operand.middle()));
    }
    return operand.clamp(least, most);
  }

  /** Records that a step function steps, so that values in between are not taken. */
  void jump() {
    jump = true;
  }

  boolean isPossible() {
    return possible;
  }

  /** Whether something that must not be zero passes through zero. */
  boolean isPole() {
    return pole && !jump;
  }

  /** Roughly how far the operands at risk are from failing. */
  double margin() {
    return margin;
  }

  private void note(double distance) {
    possible = true;
    margin = distance < margin ? distance : margin;
  }
}
