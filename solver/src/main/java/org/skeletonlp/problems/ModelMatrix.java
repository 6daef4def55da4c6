package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.problems.fitting.SparseBuilder;

/**
 * The named terms of a {@link Fitting} on every row of a table, from numbers and factors. Its
 * memory follows the non-zeros, so a factor may have thousands of levels. Immutable.
 */
public final class ModelMatrix {
  /** Up to this many terms, or from this share of non-zeros, full storage is the faster. */
  private static final int FEW_TERMS = 32;

  private static final double FULL_ENOUGH = 0.2;

  private final List<String> names;
  private final Matrix matrix;
  private final int[] kept;
  private final int givenRows;

  private ModelMatrix(List<String> names, Matrix matrix, int[] kept, int givenRows) {
    this.names = names;
    this.matrix = matrix;
    this.kept = kept;
    this.givenRows = givenRows;
  }

  /** Starts the terms of a table with this many rows. */
  public static Builder builder(int rows) {
    if (rows < 1) {
      throw new IllegalArgumentException("the table has no rows");
    }
    return new Builder(rows);
  }

  /** Returns the distinct labels in alphabetical order, whatever their case, and without null. */
  public static List<String> levels(@Nullable String[] labels) {
    return Arrays.stream(labels)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.reverseOrder()))
        .toList();
  }

  /** Returns the name of each term. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of rows, without those that were dropped. */
  public int rows() {
    return kept.length;
  }

  /** Returns the terms of one row. */
  public double[] row(int row) {
    double[] terms = new double[names.size()];
    matrix.column(Objects.checkIndex(row, rows()), terms);
    return terms;
  }

  /** Returns a column of the table, such as the responses, without the rows that were dropped. */
  public double[] select(double[] column) {
    Checks.length("the column", column, givenRows);
    return Arrays.stream(kept).mapToDouble(row -> column[row]).toArray();
  }

  /** Has one row of the table in each column. */
  Matrix matrix() {
    return matrix;
  }

  /** Collects terms in their order. It reads the arrays when it builds, and keeps none of them. */
  public static final class Builder {
    /** A row's place among a group's terms if it has none of them, and if its label is missing. */
    private static final int NONE = -1;

    private static final int MISSING = -2;

    /** Terms of which each row has at most one. Null stands for the first, and for the value 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Group(
        String name, int first, int @Nullable [] places, double @Nullable [] values) {
      int place(int row) {
        return places == null ? 0 : places[row];
      }

      double value(int row) {
        return values == null ? 1 : values[row];
      }
    }

    private final int rows;
    private final List<String> names = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private @Nullable List<double[]> alsoUsed;

    private Builder(int rows) {
      this.rows = rows;
    }

    /** Adds a term of ones, named {@code 1}. */
    public Builder intercept() {
      return add("1", List.of("1"), null, null);
    }

    /** Adds a term with these values. */
    public Builder term(String name, double[] values) {
      return add(name, List.of(name), null, Checks.length(name, values, rows));
    }

    /** Adds a factor whose levels are its labels in {@linkplain #levels alphabetical order}. */
    public Builder factor(String name, @Nullable String[] labels) {
      return factor(name, labels, levels(labels));
    }

    /**
     * Adds a factor with these levels, as a table for predictions needs. The first is the baseline.
     * Each other has a term that is 1 on its rows, named by the factor's name and then its own.
     */
    public Builder factor(String name, @Nullable String[] labels, List<String> levels) {
      Checks.count(name, labels.length, rows);
      Map<String, Integer> placeOf = new HashMap<>();
      levels.forEach(level -> placeOf.putIfAbsent(level, placeOf.size() - 1));
      if (placeOf.size() < levels.size()) {
        throw new IllegalArgumentException("the levels of " + name + " repeat each other");
      }
      int[] places = new int[rows];
      for (int row = 0; row < rows; row++) {
        Integer place = labels[row] == null ? Integer.valueOf(MISSING) : placeOf.get(labels[row]);
        if (place == null) {
          throw new IllegalArgumentException(
              "%s[%d] is '%s', which is not one of its levels".formatted(name, row, labels[row]));
        }
        places[row] = place;
      }
      return add(name, levels.stream().skip(1).map(level -> name + level).toList(), places, null);
    }

    /**
     * Adds terms of which each row has at most one, such as a slope for each level of a factor.
     *
     * @param places for each row, the index of its term among these names, or -1 if it has none
     * @param values for each row, the value of its term
     */
    public Builder group(List<String> termNames, int[] places, double[] values) {
      Checks.count("the places", places.length, rows);
      for (int place : places) {
        if (place != NONE) {
          Objects.checkIndex(place, termNames.size());
        }
      }
      return add("values", termNames, places, Checks.length("the values", values, rows));
    }

    /**
     * Leaves out each row with a NaN or a null label, in a term or in one of these columns. Without
     * this, such a row is an error. Pass those columns through {@link ModelMatrix#select} then.
     */
    public Builder dropMissing(double[]... responsesAndWeights) {
      Arrays.stream(responsesAndWeights).forEach(column -> Checks.length("a column", column, rows));
      alsoUsed = List.of(responsesAndWeights);
      return this;
    }

    private Builder add(
        String name, List<String> added, int @Nullable [] places, double @Nullable [] values) {
      groups.add(new Group(name, names.size(), places, values));
      names.addAll(added);
      return this;
    }

    /** Returns the terms so far. */
    public ModelMatrix build() {
      int[] kept = IntStream.range(0, rows).filter(this::isComplete).toArray();
      if (names.isEmpty() || kept.length == 0) {
        throw new IllegalArgumentException(
            names.isEmpty() ? "the model has no terms" : "every row has a missing value");
      }
      boolean full = names.size() <= FEW_TERMS || groups.size() >= FULL_ENOUGH * names.size();
      return new ModelMatrix(List.copyOf(names), full ? full(kept) : sparse(kept), kept, rows);
    }

    private boolean isComplete(int row) {
      if (alsoUsed == null) {
        return true;
      }
      return alsoUsed.stream().noneMatch(column -> Double.isNaN(column[row]))
          && groups.stream().noneMatch(g -> g.place(row) == MISSING || Double.isNaN(g.value(row)));
    }

    private Matrix full(int[] kept) {
      Tiles tiles = new Tiles(names.size(), kept.length);
      for (int k = 0; k < kept.length; k++) {
        for (Group group : groups) {
          if (has(group, kept[k])) {
            tiles.set(group.first + group.place(kept[k]), k, group.value(kept[k]));
          }
        }
      }
      return new DenseMatrix(tiles);
    }

    private Matrix sparse(int[] kept) {
      SparseBuilder sparse = new SparseBuilder().reserve((long) kept.length * groups.size());
      for (int row : kept) {
        for (Group group : groups) {
          if (has(group, row)) {
            sparse.add(group.first + group.place(row), group.value(row));
          }
        }
        sparse.endColumn();
      }
      return sparse.build(names.size());
    }

    /** Whether a row has one of a group's terms. Its cell must be valid in any case. */
    private static boolean has(Group group, int row) {
      if (group.place(row) == MISSING) {
        throw new IllegalArgumentException(group.name + "[" + row + "] is null; see dropMissing");
      }
      if (!Double.isFinite(group.value(row))) {
        Checks.finite(group.name + "[" + row + "]", group.value(row));
      }
      return group.place(row) != NONE;
    }
  }
}
