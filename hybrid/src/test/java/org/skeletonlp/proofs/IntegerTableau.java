package org.skeletonlp.proofs;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Basic variables as exact multiples of the others: line i reads {@code divisor[i] * basic[i] = sum
 * of entry[i][j] * nonbasic[j]}. Pivots are Edmonds's, whose divisions leave no remainder, so no
 * fraction is ever reduced. A line that a pivot does not touch keeps its older divisor.
 */
final class IntegerTableau {
  final BigInteger[][] entry;
  final BigInteger[] divisor;
  final int[] basic;
  final int[] nonbasic;
  private BigInteger determinant = BigInteger.ONE;

  /** The columns are variables 0 to n - 1, and line i defines variable n + i. */
  IntegerTableau(BigInteger[][] entry) {
    this.entry = entry;
    divisor = new BigInteger[entry.length];
    basic = new int[entry.length];
    nonbasic = new int[entry[0].length];
    Arrays.fill(divisor, BigInteger.ONE);
    Arrays.setAll(basic, i -> nonbasic.length + i);
    Arrays.setAll(nonbasic, j -> j);
  }

  /** Exchanges a basic variable for another. Every divisor stays positive. */
  void pivot(int line, int place) {
    BigInteger[] from = entry[line];
    boolean negative = from[place].signum() < 0;
    boolean current = divisor[line].equals(determinant);
    for (int j = 0; j < from.length; j++) {
      if (from[j].signum() != 0) {
        BigInteger value = current ? from[j] : from[j].multiply(determinant).divide(divisor[line]);
        from[j] = negative ? value : value.negate();
      }
    }
    BigInteger pivot = from[place].abs();
    from[place] = negative ? determinant.negate() : determinant;
    for (int i = 0; i < entry.length; i++) {
      if (i != line && entry[i][place].signum() != 0) {
        substitute(i, place, from, pivot);
      }
    }
    divisor[line] = pivot;
    determinant = pivot;
    int leaving = basic[line];
    basic[line] = nonbasic[place];
    nonbasic[place] = leaving;
  }

  private void substitute(int line, int place, BigInteger[] definition, BigInteger pivot) {
    BigInteger[] into = entry[line];
    BigInteger weight = into[place];
    into[place] = BigInteger.ZERO;
    for (int j = 0; j < into.length; j++) {
      if (into[j].signum() != 0 || definition[j].signum() != 0) {
        into[j] = into[j].multiply(pivot).add(weight.multiply(definition[j])).divide(divisor[line]);
      }
    }
    divisor[line] = pivot;
  }
}
