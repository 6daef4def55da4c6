package org.skeletonlp.columns.search;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.ColumnSourceException;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.data.Checks;

/** Wraps the caller's functions so that a value that cannot be used is reported with its place. */
public final class Values {
  private Values() {}

  /** The function, held to finite vectors of the length that it has at the domain's start. */
  public static DoubleFunction<double[]> vectors(
      String name, Domain domain, DoubleFunction<double[]> function) {
    double start = start(domain);
    double[] first = function.apply(start);
    if (first == null || first.length == 0) {
      throw fault(name + " is empty", start);
    }
    int length = first.length;
    return t -> {
      double[] vector = function.apply(t);
      String flaw = flaw(name, vector, length);
      if (flaw != null) {
        throw fault(flaw, t);
      }
      return vector;
    };
  }

  /** The function, held to finite numbers. */
  public static DoubleUnaryOperator numbers(String name, DoubleUnaryOperator function) {
    return t -> {
      double value = function.applyAsDouble(t);
      if (!Double.isFinite(value)) {
        throw fault(name + " is " + value, t);
      }
      return value;
    };
  }

  /** Checks that a table's lines are finite and of one positive length, and returns that. */
  public static int table(String name, double[][] lines) {
    if (lines.length == 0 || lines[0].length == 0) {
      throw new IllegalArgumentException(name + " is empty");
    }
    int length = lines[0].length;
    for (int i = 0; i < lines.length; i++) {
      if (flaw(name, lines[i], length) != null) {
        String line = name + "[" + i + "]";
        Checks.finite(line, Checks.length(line, lines[i], length));
      }
    }
    return length;
  }

  /** The least value in the domain. */
  public static double start(Domain domain) {
    return ((Pieces) domain).from(0);
  }

  /** The greatest value in the domain. */
  public static double end(Domain domain) {
    Pieces pieces = (Pieces) domain;
    return pieces.to(pieces.count() - 1);
  }

  /** A valid matrix with this many rows, as its columns one after another. */
  static double[] flatten(String name, double[][] matrix, int rows) {
    Checks.count("each column of " + name, matrix.length, rows);
    int width = table(name, matrix);
    double[] flat = new double[rows * width];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        flat[j * rows + i] = matrix[i][j];
      }
    }
    return flat;
  }

  /** A copy of the vector with one more entry. */
  public static double[] append(double[] vector, double last) {
    double[] longer = Arrays.copyOf(vector, vector.length + 1);
    longer[vector.length] = last;
    return longer;
  }

  /** What is wrong with a vector, or null. */
  public static @Nullable String flaw(String name, double @Nullable [] vector, int length) {
    if (vector == null) {
      return name + " is null";
    }
    if (vector.length != length) {
      return name + " has " + vector.length + " entries instead of " + length;
    }
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(vector[i])) {
        return name + " has " + vector[i] + " in entry " + i;
      }
    }
    return null;
  }

  public static ColumnSourceException fault(String what, double t) {
    return new ColumnSourceException(what + " at t = " + t, null);
  }
}
