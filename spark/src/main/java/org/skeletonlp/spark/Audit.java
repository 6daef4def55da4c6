package org.skeletonlp.spark;

import java.util.Arrays;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/**
 * The last pass of a fit. The judge has passed the coefficients on a {@link Survey} whose held rows
 * count as two mean rows. That ruling holds for the table if every held row is still on its side.
 */
final class Audit extends SiftingVisitor {
  private static final long serialVersionUID = 1;

  /** More strays than this are no accident that drawing them would mend. */
  private static final int MAX_LISTED = 4096;

  private final double[] coefficients;
  private final double quantile;
  private final double usualResponse;
  private final Sum loss = new Sum();
  private long[] listed = new long[0];
  private long strays;

  private Audit(Sieve sieve, double[] coefficients, double quantile, double usualResponse) {
    super(sieve);
    this.coefficients = coefficients;
    this.quantile = quantile;
    this.usualResponse = usualResponse;
  }

  /** A residual is zero within the rounding of its own terms and of the usual response. */
  static Audit of(
      CachedBlocks table,
      Sieve sieve,
      double[] coefficients,
      double quantile,
      double usualResponse) {
    return table
        .pass(() -> new Audit(sieve, coefficients, quantile, usualResponse))
        .reduce(Audit::merge);
  }

  @Override
  void visit(Block block, long start, Sieve.Sifted sifted) {
    double[] residuals = block.price(1, block.values, coefficients);
    for (int j = 0; j < block.count(); j++) {
      double residual = residuals[j];
      loss.add(block.tags[j] * residual, residual > 0 ? quantile : quantile - 1);
      double excess = sifted.isAbove(j) ? -residual : residual;
      if (sifted.chances()[j] == 0
          && !(excess <= 0)
          && !(excess <= Tolerance.DATA * (block.terms(j, 1, coefficients) + usualResponse))) {
        note(start + j);
      }
    }
  }

  private void note(long position) {
    if (++strays <= MAX_LISTED) {
      listed = Arrays.copyOf(listed, listed.length + 1);
      listed[listed.length - 1] = position;
    }
  }

  private Audit merge(Audit other) {
    Arrays.stream(other.listed).forEach(this::note);
    strays += other.strays - other.listed.length;
    loss.add(other.loss.value(), 1);
    fingerprint += other.fingerprint;
    return this;
  }

  /** A partition that was computed anew may have had its rows in another order, and other sides. */
  boolean confirms(Survey survey) {
    return strays == 0 && fingerprint == survey.fingerprint && Double.isFinite(loss());
  }

  boolean listsAllStrays() {
    return strays <= MAX_LISTED;
  }

  /** The positions of the held rows that changed sides. */
  long[] strays() {
    return listed.clone();
  }

  /** The coefficients' loss on all rows. */
  double loss() {
    return loss.value();
  }
}
