package org.skeletonlp.numerics;

import java.io.Serializable;
import org.skeletonlp.kernel.Hardware;

/**
 * A sum of products in twice the precision of a double (Ogita, Rump and Oishi's Dot2), which also
 * knows the sizes of its terms. Reusable.
 */
public final class Sum implements Serializable {
  private static final long serialVersionUID = 1;

  private double high;
  private double low;
  private double size;
  private double least = Double.POSITIVE_INFINITY;

  public Sum clear() {
    high = low = size = 0;
    least = Double.POSITIVE_INFINITY;
    return this;
  }

  /** Adds {@code a * b}. */
  public Sum add(double a, double b) {
    if (a != 0 && b != 0) {
      double term = a * b;
      double next = high + term;
      low += lost(high, term, next) + Hardware.productError(a, b, term);
      high = next;
      double magnitude = Math.abs(term);
      size += magnitude;
      least = magnitude < least ? magnitude : least;
    }
    return this;
  }

  /** Adds the parts of another such sum. */
  public void merge(double otherHigh, double otherLow, double otherSize, double otherLeast) {
    double next = high + otherHigh;
    low += lost(high, otherHigh, next) + otherLow;
    high = next;
    size += otherSize;
    least = Math.min(least, otherLeast);
  }

  /** Adds the products of y with the entries of a. */
  public Sum addProducts(double[] y, double[] a) {
    for (int i = 0; i < a.length; i++) {
      add(y[i], a[i]);
    }
    return this;
  }

  /** What rounding took from {@code sum = a + b}, exactly. */
  static double lost(double a, double b, double sum) {
    double taken = sum - a;
    return (a - (sum - taken)) + (b - taken);
  }

  public double value() {
    return high + low;
  }

  /** The sum of the terms' sizes. */
  public double size() {
    return size;
  }

  /** The size of the least term whose factors are not zero; infinite if there is none. */
  public double least() {
    return least;
  }
}
