package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.numerics.Tolerance;

/**
 * The weighted sum of {@code a_j a_j'} over a matrix's columns, and its Cholesky factor. The rows
 * with the fewest entries come first, and each line is stored from its first non-zero. The levels
 * of a factor never meet, so they take one number each.
 */
final class Gram {

  private static final int COLUMNS_BETWEEN_POLLS = 256;

  /** The row at each position, and the position of each row. */
  private final int[] row;

  private final int[] position;

  /** By position: the lower triangle's line up to the diagonal. */
  private final double[][] lines;

  /** For each row, a power of two that keeps its squares in range. */
  private final double[] scale;

  Gram(Matrix matrix, IntToDoubleFunction weight, BooleanSupplier mayGoOn) {
    int rows = matrix.rows();
    int[] counts = matrix instanceof SparseMatrix sparse ? counts(sparse) : new int[rows];
    row =
        IntStream.range(0, rows)
            .boxed()
            .sorted(Comparator.comparingInt(i -> counts[i]))
            .mapToInt(i -> i)
            .toArray();
    position = new int[rows];
    IntStream.range(0, rows).forEach(p -> position[row[p]] = p);
    scale = Arrays.stream(largestOfRows(matrix)).map(Gram::inverseMagnitude).toArray();
    lines = matrix instanceof SparseMatrix sparse ? emptyLines(sparse) : new double[rows][];
    if (matrix instanceof SparseMatrix sparse) {
      addSparse(sparse, weight, mayGoOn);
    } else {
      addDense(matrix, weight, mayGoOn);
    }
  }

  /** The number of entries in each row. */
  static int[] counts(SparseMatrix matrix) {
    int[] counts = new int[matrix.rows()];
    for (int at = 0; at < matrix.entries(); at++) {
      counts[matrix.index[at]]++;
    }
    return counts;
  }

  /** The size of the largest entry in each row. */
  static double[] largestOfRows(Matrix matrix) {
    double[] largest = new double[matrix.rows()];
    if (matrix instanceof SparseMatrix sparse) {
      for (int at = 0; at < sparse.entries(); at++) {
        double size = Math.abs(sparse.value[at]);
        if (size > largest[sparse.index[at]]) {
          largest[sparse.index[at]] = size;
        }
      }
      return largest;
    }
    double[] column = new double[matrix.rows()];
    for (int j = 0; j < matrix.columns(); j++) {
      matrix.column(j, column);
      for (int i = 0; i < column.length; i++) {
        largest[i] = Math.abs(column[i]) > largest[i] ? Math.abs(column[i]) : largest[i];
      }
    }
    return largest;
  }

  /** The power of two that brings a size near to 1. */
  static double inverseMagnitude(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  private double[][] emptyLines(SparseMatrix matrix) {
    int[] first = IntStream.range(0, row.length).toArray();
    for (int j = 0; j < matrix.columns(); j++) {
      int least = row.length;
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        least = Math.min(least, position[matrix.index[at]]);
      }
      for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
        int p = position[matrix.index[at]];
        first[p] = Math.min(first[p], least);
      }
    }
    double[][] empty = new double[row.length][];
    Arrays.setAll(empty, p -> new double[p + 1 - first[p]]);
    return empty;
  }

  private void addSparse(SparseMatrix matrix, IntToDoubleFunction weight, BooleanSupplier mayGoOn) {
    for (int j = 0; j < matrix.columns() && proceeds(j, mayGoOn); j++) {
      double w = weight.applyAsDouble(j);
      for (int at = matrix.start[j]; w != 0 && at < matrix.start[j + 1]; at++) {
        int p = position[matrix.index[at]];
        double factor = w * matrix.value[at] * scale[matrix.index[at]];
        for (int other = matrix.start[j]; other < matrix.start[j + 1]; other++) {
          int i = matrix.index[other];
          if (position[i] <= p) {
            lines[p][position[i] - first(p)] += factor * matrix.value[other] * scale[i];
          }
        }
      }
    }
  }

  private void addDense(Matrix matrix, IntToDoubleFunction weight, BooleanSupplier mayGoOn) {
    Arrays.setAll(lines, p -> new double[p + 1]);
    double[] column = new double[row.length];
    for (int j = 0; j < matrix.columns() && proceeds(j, mayGoOn); j++) {
      double w = weight.applyAsDouble(j);
      matrix.column(j, column);
      for (int p = 0; w != 0 && p < column.length; p++) {
        column[p] *= scale[p];
        double factor = w * column[p];
        double[] line = lines[p];
        for (int q = 0; q < line.length; q++) {
          line[q] += factor * column[q];
        }
      }
    }
  }

  private static boolean proceeds(int column, BooleanSupplier mayGoOn) {
    return column % COLUMNS_BETWEEN_POLLS != 0 || mayGoOn.getAsBoolean();
  }

  private int first(int p) {
    return p + 1 - lines[p].length;
  }

  /**
   * Replaces the sum by its factor L, and returns the rows that depend on others. Their diagonal is
   * infinite, so that every later division by it leaves them out.
   */
  BitSet factor(BooleanSupplier mayGoOn) {
    BitSet dependent = new BitSet();
    for (int p = 0; p < lines.length && mayGoOn.getAsBoolean(); p++) {
      double[] line = lines[p];
      int from = first(p);
      double square = line[p - from];
      for (int q = from; q <= p; q++) {
        double[] earlier = lines[q];
        int offset = first(q);
        double rest = line[q - from];
        for (int k = Math.max(from, offset); k < q; k++) {
          rest -= line[k - from] * earlier[k - offset];
        }
        if (q < p) {
          line[q - from] = rest / earlier[q - offset];
        } else {
          dependent.set(row[p], !(rest > Tolerance.DEPENDENT_SQUARE * square));
          line[q - from] = dependent.get(row[p]) ? Double.POSITIVE_INFINITY : Math.sqrt(rest);
        }
      }
    }
    return dependent;
  }

  /** The combination of a dependent row with the rows before it that comes nearest to zero. */
  double[] cancelling(int dependent) {
    int p = position[dependent];
    double[] values = new double[row.length];
    for (int q = first(p); q < p; q++) {
      values[q] = -lines[p][q - first(p)];
    }
    double[] combination = backward(values);
    combination[dependent] = scale[dependent];
    return combination;
  }

  /** Once factored: the sum's inverse times a vector. */
  double[] solve(double[] vector) {
    double[] values = new double[row.length];
    for (int p = 0; p < values.length; p++) {
      double[] line = lines[p];
      double rest = vector[row[p]] * scale[row[p]];
      for (int k = 0, from = first(p); k < line.length - 1; k++) {
        rest -= line[k] * values[from + k];
      }
      values[p] = rest / line[line.length - 1];
    }
    return backward(values);
  }

  private double[] backward(double[] values) {
    double[] solution = new double[row.length];
    for (int p = values.length - 1; p >= 0; p--) {
      double[] line = lines[p];
      double value = values[p] / line[line.length - 1];
      for (int k = 0, from = first(p); value != 0 && k < line.length - 1; k++) {
        values[from + k] -= line[k] * value;
      }
      solution[row[p]] = value * scale[row[p]];
    }
    return solution;
  }

  /** If not factored: the sum times a vector. */
  double[] multiply(double[] vector) {
    double[] product = new double[row.length];
    for (int p = 0; p < lines.length; p++) {
      int i = row[p];
      for (int q = first(p); q <= p; q++) {
        double entry = lines[p][q - first(p)] / scale[i] / scale[row[q]];
        product[i] += entry * vector[row[q]];
        product[row[q]] += q < p ? entry * vector[i] : 0;
      }
    }
    return product;
  }
}
