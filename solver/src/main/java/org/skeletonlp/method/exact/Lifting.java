package org.skeletonlp.method.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Euclid;
import org.skeletonlp.numerics.Euclid.Fraction;

/**
 * Solves a regular integer system {@code Ax = b} by Dixon's p-adic lifting: each solve modulo the
 * prime gives one more digit of every unknown, in machine words.
 *
 * <p>The digits of a fraction never end. So a random sum of the unknowns is reconstructed as a
 * fraction, and the lifting starts again on b times its denominator. Once that is a multiple of the
 * true one, the digits end and the residual is zero, which proves the result.
 */
final class Lifting {
  /** Small factors often cancel in the random sum. Putting them back saves a further start. */
  private static final BigInteger LIKELY_LOST = BigInteger.valueOf(256L * 81 * 125 * 49 * 11 * 13);

  private final Prime prime;
  private final Effort effort;
  private final List<Line[]> layers;
  private final BiConsumer<long[], long[]> modularSolve;
  private final long stepCost;
  private final int size;
  private final long[][] rightHandSide;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The digits so far, each as a vector. */
  private final List<long[]> digits = new ArrayList<>();

  /** The residual over the prime's power, as numbers of 128 bits. */
  private final long[] high;

  private final long[] low;
  private final long[] residues;
  private int longestRightHandSide;

  BigInteger denominator = BigInteger.ONE;

  /**
   * @param layers for each digit of the matrix, its rows
   * @param modularSolve solves from its first argument, which it may overwrite, into its second
   * @param solveCost what such a solve costs
   */
  Lifting(
      List<Line[]> layers,
      BiConsumer<long[], long[]> modularSolve,
      long solveCost,
      BigInteger[] b,
      Prime prime,
      Effort effort) {
    this.layers = layers;
    this.modularSolve = modularSolve;
    this.prime = prime;
    this.effort = effort;
    size = b.length;
    stepCost = 100 + solveCost + (20L + 3L * layers.size()) * size;
    high = new long[size];
    low = new long[size];
    residues = new long[size];
    rightHandSide = new long[size][];
    for (int i = 0; i < size; i++) {
      rightHandSide[i] = prime.digits(b[i], effort);
      longestRightHandSide = Math.max(longestRightHandSide, rightHandSide[i].length);
    }
  }

  /**
   * Returns the numerators over {@link #denominator}.
   *
   * @param determinantBits a bound on the size of the determinant
   */
  BigInteger[] solve(long determinantBits) {
    int enough =
        (int) Math.min(1 << 30, 2 * determinantBits / Prime.BITS + longestRightHandSide + 2);
    // Where lifting is cheaper than reconstruction, an early guess gains nothing.
    int guessAt = stepCost < 1000 + 20L * enough && size <= 16 ? enough : 4;
    while (true) {
      Fraction sum = lift(guessAt, enough);
      if (sum == null) {
        return numerators();
      }
      denominator = denominator.multiply(sum.denominator()).multiply(LIKELY_LOST);
      guessAt = sum.numerator().bitLength() / (Prime.BITS - 1) + layers.size() + 4;
    }
  }

  /** Lifts until the digits end, and returns null, or until the random sum shows as a fraction. */
  private @Nullable Fraction lift(int firstGuess, int enough) {
    long[] scale = prime.digits(denominator, effort);
    int[] weights = new int[size];
    Arrays.setAll(weights, j -> 1 + random.nextInt(1 << 12));
    Arrays.fill(high, 0);
    Arrays.fill(low, 0);
    digits.clear();
    BigInteger sum = BigInteger.ZERO;
    BigInteger modulus = BigInteger.ONE;
    int fed = scale.length + longestRightHandSide;
    int guessAt = Math.max(firstGuess, fed + 1);
    int zeros = 0;
    while (digits.size() < fed || zeros < layers.size() || !isZero(low) || !isZero(high)) {
      if (digits.size() == guessAt) {
        Fraction fraction = Euclid.reconstruct(sum, modulus, effort);
        if (fraction != null) {
          return fraction;
        }
        int next = guessAt + guessAt / 4 + 2;
        guessAt = guessAt < enough ? Math.min(next, enough) : next;
      }
      long[] digit = step(scale);
      zeros = isZero(digit) ? zeros + 1 : 0;
      effort.spend(150 + modulus.bitLength() / 8);
      sum = sum.add(weigh(digit, weights).multiply(modulus));
      modulus = modulus.multiply(prime.big);
    }
    return null;
  }

  /** Finds the next digit, between minus and plus half the prime so that negative integers end. */
  private long[] step(long[] scale) {
    effort.spend(stepCost);
    int done = digits.size();
    for (int i = 0; i < size; i++) {
      long[] b = rightHandSide[i];
      for (int k = Math.max(0, done - scale.length + 1); k < b.length && k <= done; k++) {
        long product = b[k] * scale[done - k];
        low[i] += product;
        high[i] += Math.multiplyHigh(b[k], scale[done - k]) + carry(low[i], product);
      }
    }
    for (int layer = 1; layer < layers.size() && layer <= done; layer++) {
      subtract(layers.get(layer), digits.get(done - layer));
    }
    for (int i = 0; i < size; i++) {
      residues[i] = prime.residue(high[i], low[i]);
    }
    long[] digit = new long[size];
    modularSolve.accept(residues, digit);
    for (int j = 0; j < size; j++) {
      digit[j] -= ((prime.value / 2 - digit[j]) >> 63) & prime.value;
    }
    subtract(layers.get(0), digit);
    for (int i = 0; i < size; i++) {
      // The prime divides the residual now, and an exact division is a product with the inverse.
      high[i] = prime.shorten(high[i], low[i]) * prime.wordInverse;
      low[i] *= prime.wordInverse;
      high[i] += low[i] >> 63;
    }
    digits.add(digit);
    return digit;
  }

  private void subtract(Line[] rows, long[] digit) {
    long terms = 0;
    for (int i = 0; i < size; i++) {
      Line row = rows[i];
      long upper = high[i];
      long lower = low[i];
      for (int at = 0; at < row.size; at++) {
        long x = -digit[row.index[at]];
        long product = row.value[at] * x;
        lower += product;
        upper += Math.multiplyHigh(row.value[at], x) + carry(lower, product);
      }
      high[i] = upper;
      low[i] = lower;
      terms += row.size;
    }
    effort.spend(2 * terms);
  }

  /** The carry out of an addition of unsigned words, given its result and one of its terms. */
  private static long carry(long sum, long term) {
    return ((~sum & term) | (~(sum ^ term) & (sum - term))) >>> 63;
  }

  private static BigInteger weigh(long[] digit, int[] weights) {
    int half = Prime.BITS / 2;
    long upper = 0;
    long lower = 0;
    for (int j = 0; j < digit.length; j++) {
      upper += weights[j] * (digit[j] >> half);
      lower += weights[j] * (digit[j] & ((1L << half) - 1));
    }
    return BigInteger.valueOf(upper).shiftLeft(half).add(BigInteger.valueOf(lower));
  }

  private static boolean isZero(long[] words) {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  private BigInteger[] numerators() {
    BigInteger[] numerators = new BigInteger[size];
    long[] own = new long[digits.size()];
    Prime.Joiner joiner = prime.new Joiner();
    for (int j = 0; j < size; j++) {
      int length = 0;
      for (int k = 0; k < own.length; k++) {
        own[k] = digits.get(k)[j];
        length = own[k] == 0 ? length : k + 1;
      }
      effort.spend(3L * own.length + length * (60L + length / 3));
      numerators[j] = joiner.join(own, 0, length);
    }
    return numerators;
  }
}
