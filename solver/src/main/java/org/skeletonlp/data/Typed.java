package org.skeletonlp.data;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Those numbers of a file that their doubles do not give back, such as ones of 17 digits. A cost or
 * bound that no longer rounds to the program's double has been replaced since, and does not count.
 *
 * @param entries by their places in the sparse matrix
 * @param vanished a number that is not zero and yet was read as zero, if there was any
 */
public record Typed(
    DecimalArray entries,
    DecimalArray costs,
    @Nullable BigDecimal constant,
    Ends rowBounds,
    Ends bounds,
    @Nullable String vanished) {
  public static final Typed NONE =
      new Typed(new DecimalArray(), new DecimalArray(), null, new Ends(), new Ends(), null);

  /** Lower and upper bounds. */
  public record Ends(DecimalArray lower, DecimalArray upper) {
    public Ends() {
      this(new DecimalArray(), new DecimalArray());
    }
  }
}
