package org.skeletonlp.data;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decimals by index, none of them zero. It takes no room until one is set, and then little. */
public final class DecimalArray {
  private static final int DIGITS_IN_A_LONG = 18;

  private long[] digits = new long[0];
  private short[] scales = new short[0];
  private final Map<Integer, BigDecimal> longer = new HashMap<>();

  public boolean isEmpty() {
    return digits.length == 0 && longer.isEmpty();
  }

  public @Nullable BigDecimal get(int index) {
    if (index < digits.length && digits[index] != 0) {
      return BigDecimal.valueOf(digits[index], scales[index]);
    }
    return longer.isEmpty() ? null : longer.get(index);
  }

  /** Sets a decimal within the range of doubles, or clears the place. */
  public void set(int index, @Nullable BigDecimal decimal) {
    if (index < digits.length) {
      digits[index] = 0;
    }
    if (!longer.isEmpty()) {
      longer.remove(index);
    }
    if (decimal != null && decimal.precision() > DIGITS_IN_A_LONG) {
      longer.put(index, decimal);
    } else if (decimal != null) {
      if (index >= digits.length) {
        digits = Arrays.copyOf(digits, index + index / 2 + 16);
        scales = Arrays.copyOf(scales, digits.length);
      }
      digits[index] = decimal.scaleByPowerOfTen(decimal.scale()).longValue();
      scales[index] = (short) decimal.scale();
    }
  }
}
