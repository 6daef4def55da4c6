package org.skeletonlp.design.space;

/**
 * What a design is to achieve. Each kind has a <i>loss</i> that is minimised and that halves when
 * the runs double, so an efficiency is a ratio of losses.
 *
 * @param targets the mixes of parameters whose variances count; all parameters for D and E
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Criterion(Kind kind, double[][] targets) {
  /** How the targets' covariance matrix becomes a loss. */
  public enum Kind {
    /** The root of its determinant: D. */
    DETERMINANT,
    /** Its largest eigenvalue: E. */
    EIGENVALUE,
    /** Its trace: A, c, I and L. */
    TOTAL_VARIANCE,
    /** Its largest diagonal entry: MV. */
    LARGEST_VARIANCE
  }

  /** The loss as its users state it: D and E are told of the information matrix. */
  public double objective(double loss) {
    return kind == Kind.DETERMINANT || kind == Kind.EIGENVALUE ? 1 / loss : loss;
  }

  public boolean isSmooth() {
    return kind == Kind.DETERMINANT || kind == Kind.TOTAL_VARIANCE;
  }
}
