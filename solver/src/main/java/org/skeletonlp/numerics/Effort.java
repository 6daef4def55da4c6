package org.skeletonlp.numerics;

import java.math.BigInteger;
import java.util.function.BooleanSupplier;

/**
 * Meters exact work, in units of about a nanosecond that are counted from the sizes of operands. It
 * asks now and then whether to go on, and unwinds the work by {@link Spent} if not.
 */
public final class Effort {
  private static final long BETWEEN_POLLS = 200_000;

  /** Ends work that was stopped, or has used up its limit. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private final BooleanSupplier proceed;
  private final long limit;
  private long spent;
  private long nextPoll;

  /** A limit of Long.MAX_VALUE is none. */
  public Effort(BooleanSupplier proceed, long limit) {
    this.proceed = proceed;
    this.limit = limit;
  }

  public static Effort unlimited() {
    return new Effort(() -> true, Long.MAX_VALUE);
  }

  public void spend(long units) {
    spent += units;
    if (spent >= nextPoll) {
      if (spent > limit || !proceed.getAsBoolean()) {
        throw new Spent();
      }
      nextPoll = spent + Math.min(BETWEEN_POLLS, limit - spent);
    }
  }

  /** Pays for a product, and for adding it to a sum. */
  public void spendOnProduct(BigInteger a, BigInteger b) {
    spend(60 + (a.bitLength() / 64 + 1L) * (b.bitLength() / 64 + 6L));
  }

  /** Stops the work at once. */
  public static Spent stop() {
    return new Spent();
  }
}
