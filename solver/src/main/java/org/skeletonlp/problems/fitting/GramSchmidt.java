package org.skeletonlp.problems.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Orthonormalises the terms of a fit in their order, and leaves out those that only repeat earlier
 * ones. Projecting twice leaves errors no larger than the data's own rounding, so it tells a
 * repeated term from a nearly dependent one more sharply than a Householder factorisation does.
 */
final class GramSchmidt {
  /** A combination that is this small beside its parts is only their rounding error. */
  private static final double ROUNDING = 4 * Tolerance.UNIT_ROUNDOFF;

  /** For each term that is kept, its unit vector over the observations. */
  final List<double[]> units = new ArrayList<>();

  /** For each unit vector, its coefficients on the terms that were kept up to it. */
  final List<double[]> combinations = new ArrayList<>();

  /** The term from which each unit vector came. */
  final int[] kept;

  /** The least length of a kept combination beside its parts. */
  double leastKept = 1;

  /** Coefficients on all terms that cancel on these observations, if a term was left out. */
  double @Nullable [] cancelling;

  private final double[] lengths;
  private final int[] observations;

  /** Works on some observations, which are columns of the tiles, for as long as it may. */
  GramSchmidt(Tiles data, int[] observations, BooleanSupplier mayGoOn) {
    this.observations = observations;
    kept = new int[data.rows()];
    lengths = new double[data.rows()];
    for (int term = 0; term < data.rows() && mayGoOn.getAsBoolean(); term++) {
      double[] values = new double[observations.length];
      double largest = Double.MIN_NORMAL;
      for (int k = 0; k < values.length; k++) {
        values[k] = data.get(term, observations[k]);
        largest = Math.abs(values[k]) > largest ? Math.abs(values[k]) : largest;
      }
      // A power of two keeps the squares in range at no rounding error.
      double scale = Math.scalb(1.0, -Math.getExponent(largest));
      int rank = units.size();
      double[] combination = new double[rank + 1];
      combination[rank] = scale;
      multiply(values, scale);
      kept[rank] = term;
      lengths[rank] = Math.sqrt(dot(values, values)) / scale;
      add(values, combination);
    }
  }

  /**
   * The least-squares coefficients of these responses, or null if they leave more than this share
   * of the responses' length unexplained.
   */
  double @Nullable [] explain(double[] responses, double share) {
    double[] values = new double[observations.length];
    Arrays.setAll(values, k -> responses[observations[k]]);
    double before = dot(values, values);
    double[] combination = new double[units.size()];
    for (int k = 0; k < units.size(); k++) {
      double part = dot(units.get(k), values);
      subtract(values, part, units.get(k));
      subtract(combination, -part, combinations.get(k));
    }
    return dot(values, values) < share * share * before ? onAllTerms(combination) : null;
  }

  private double[] onAllTerms(double[] combination) {
    double[] coefficients = new double[kept.length];
    for (int k = 0; k < combination.length; k++) {
      coefficients[kept[k]] = combination[k];
    }
    return coefficients;
  }

  private void add(double[] values, double[] combination) {
    int rank = units.size();
    double length = project(values, combination);
    // Where little has cancelled, a second projection would find nothing.
    if (length < 0.5 * lengths[rank] * combination[rank]) {
      length = project(values, combination);
    }
    double parts = 0;
    for (int k = 0; k <= rank; k++) {
      parts += Math.abs(combination[k]) * lengths[k];
    }
    if (length > ROUNDING * parts && rank < observations.length) {
      multiply(values, 1 / length);
      multiply(combination, 1 / length);
      units.add(values);
      combinations.add(combination);
      leastKept = Math.min(leastKept, length / parts);
    } else if (cancelling == null) {
      cancelling = onAllTerms(combination);
    }
  }

  /** Takes the unit vectors' parts out, and returns the length that is left. */
  private double project(double[] values, double[] combination) {
    for (int k = 0; k < units.size(); k++) {
      double share = dot(units.get(k), values);
      subtract(values, share, units.get(k));
      subtract(combination, share, combinations.get(k));
    }
    return Math.sqrt(dot(values, values));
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
    for (int k = 0; k < vector.length; k++) {
      from[k] -= factor * vector[k];
    }
  }

  private static void multiply(double[] vector, double factor) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] *= factor;
    }
  }
}
