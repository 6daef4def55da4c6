package org.skeletonlp.judge;

/** What the check of one answer found. Reusable. */
public final class Findings {
  /** A certificate with a relative error up to this is accepted at once. */
  public static final double GOOD = 1e-12;

  /** One with an error up to this is accepted when attempts to do better have failed. */
  public static final double ACCEPTABLE = 1e-9;

  /** The certificate's largest relative error; infinite if it proves nothing. */
  public double error = Double.POSITIVE_INFINITY;

  /** Whether an infeasibility or a ray is exact enough, but too slight to tell from rounding. */
  public boolean slight;

  /**
   * Whether an optimum's duals so dwarf its objective that their rounding could hide a better one.
   */
  public boolean swamped;

  /** Whether a Farkas vector or a ray holds only if sums of tiny terms are taken for zeros. */
  public boolean frail;

  /** The point's objective, or NaN if the point is not feasible. */
  public double objective;

  public double primalResidual;
  public double dualResidual;
  public double gap;

  public void clear() {
    error = Double.POSITIVE_INFINITY;
    slight = frail = swamped = false;
    objective = primalResidual = dualResidual = gap = Double.NaN;
  }

  public void copyOf(Findings other) {
    error = other.error;
    slight = other.slight;
    frail = other.frail;
    swamped = other.swamped;
    objective = other.objective;
    primalResidual = other.primalResidual;
    dualResidual = other.dualResidual;
    gap = other.gap;
  }

  public boolean isGood() {
    return error <= GOOD;
  }

  public boolean isAcceptable() {
    return error <= ACCEPTABLE;
  }

  /** Without a proof on either side, a feasible point beats one that is not. */
  public boolean isBetterThan(Findings other) {
    if (isAcceptable() || other.isAcceptable()) {
      return error < other.error;
    }
    return !Double.isNaN(objective) || Double.isNaN(other.objective);
  }
}
