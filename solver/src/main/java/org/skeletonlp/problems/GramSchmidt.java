package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Tiles;

/**
 * Orthonormalises the terms of a fit in their order, and leaves out those that only repeat earlier
 * ones. Projecting twice leaves errors no larger than the data's own rounding, so it tells a
 * repeated term from a nearly dependent one more sharply than a Householder factorisation does.
 */
final class GramSchmidt {
  /** A combination that is this small beside its parts is only their rounding error. */
  private static final double ROUNDING = 4 * 0x1p-53;

  /** For each term that is kept, its unit vector over the observations. */
  final List<double[]> units = new ArrayList<>();

  /** For each unit vector, its coefficients on the terms. */
  final List<double[]> combinations = new ArrayList<>();

  /** The least length of a combination beside its parts; 0 if a term was left out. */
  double leastKept = 1;

  private final double[] lengths;
  private final int stride;

  /** Works on every stride-th observation. Tiles hold one observation in each column. */
  GramSchmidt(Tiles data, int stride) {
    this.stride = stride;
    lengths = new double[data.rows()];
    for (int term = 0; term < lengths.length; term++) {
      double[] values = new double[(data.columns() + stride - 1) / stride];
      double largest = Double.MIN_NORMAL;
      for (int k = 0; k < values.length; k++) {
        values[k] = data.get(term, k * stride);
        largest = Math.abs(values[k]) > largest ? Math.abs(values[k]) : largest;
      }
      // A power of two keeps the squares in range at no rounding error.
      double scale = Math.scalb(1.0, -Math.getExponent(largest));
      double[] combination = new double[lengths.length];
      combination[term] = scale;
      multiply(values, scale);
      lengths[term] = Math.sqrt(dot(values, values)) / scale;
      add(values, combination);
    }
  }

  /**
   * The least-squares coefficients of these responses, or null if they leave more than this share
   * of the responses' length unexplained.
   */
  double @Nullable [] explain(double[] responses, double share) {
    if (units.isEmpty()) {
      return null;
    }
    double[] values = new double[units.get(0).length];
    Arrays.setAll(values, k -> responses[k * stride]);
    double before = dot(values, values);
    double[] coefficients = new double[lengths.length];
    for (int k = 0; k < units.size(); k++) {
      double part = dot(units.get(k), values);
      subtract(values, part, units.get(k));
      subtract(coefficients, -part, combinations.get(k));
    }
    return dot(values, values) < share * share * before ? coefficients : null;
  }

  private void add(double[] values, double[] combination) {
    int rank = units.size();
    for (int pass = 0; pass < 2 * rank; pass++) {
      double share = dot(units.get(pass % rank), values);
      subtract(values, share, units.get(pass % rank));
      subtract(combination, share, combinations.get(pass % rank));
    }
    double parts = 0;
    for (int i = 0; i < lengths.length; i++) {
      parts += Math.abs(combination[i]) * lengths[i];
    }
    double length = Math.sqrt(dot(values, values));
    if (length > ROUNDING * parts) {
      multiply(values, 1 / length);
      multiply(combination, 1 / length);
      units.add(values);
      combinations.add(combination);
      leastKept = Math.min(leastKept, length / parts);
    } else {
      leastKept = 0;
    }
  }

  private static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    for (int k = 0; k + 1 < a.length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  private static void subtract(double[] from, double factor, double[] vector) {
    for (int k = 0; k < from.length; k++) {
      from[k] -= factor * vector[k];
    }
  }

  private static void multiply(double[] vector, double factor) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] *= factor;
    }
  }
}
