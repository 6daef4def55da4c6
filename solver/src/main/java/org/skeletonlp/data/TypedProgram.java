package org.skeletonlp.data;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Numeral;

/** A program's numbers with the digits that its file gave them, for whatever copies or shows it. */
public record TypedProgram(ProgramData data) {
  /** The bounds of a row or a variable. They can differ although their doubles are equal. */
  public record Span(Numeral lower, Numeral upper) {
    public boolean hasLower() {
      return Double.isFinite(lower.value());
    }

    public boolean hasUpper() {
      return Double.isFinite(upper.value());
    }

    public boolean isPoint() {
      return room() == 0;
    }

    public boolean isCrossed() {
      return room() < 0;
    }

    public boolean hasTwoEnds() {
      return hasLower() && hasUpper() && !isPoint();
    }

    private int room() {
      if (lower.value() != upper.value()) {
        return lower.value() < upper.value() ? 1 : -1;
      }
      return lower.equals(upper) ? 0 : upper.exact().compareTo(lower.exact());
    }
  }

  public static TypedProgram of(LinearProgram program) {
    return new TypedProgram(ProgramData.of(program));
  }

  public Numeral cost(int column) {
    return numeral(data.cost(column), data.typed().costs().get(column));
  }

  public Numeral constant() {
    return numeral(data.objectiveConstant(), data.typed().constant());
  }

  /** A coefficient that is not zero, given its double. */
  public Numeral entry(int row, int column, double nearest) {
    if (data.typed().entries().isEmpty()) {
      return Numeral.of(nearest);
    }
    SparseMatrix matrix = data.matrix().sparse();
    int at = Arrays.binarySearch(matrix.index, matrix.start[column], matrix.start[column + 1], row);
    return new Numeral(nearest, data.typed().entries().get(at));
  }

  public Span row(int row) {
    return span(data.rowBounds(), data.typed().rowBounds(), row);
  }

  public Span column(int column) {
    return span(data.bounds(), data.typed().bounds(), column);
  }

  /** Some rows and columns, in the given order and with no objective. */
  public ProgramData part(int[] rows, int[] columns) {
    int[] newRow = new int[data.rows()];
    Arrays.fill(newRow, -1);
    for (int k = 0; k < rows.length; k++) {
      newRow[rows[k]] = k;
    }
    Triplets entries = new Triplets();
    for (int k = 0; k < columns.length; k++) {
      int column = k;
      data.forEachInColumn(
          columns[k],
          (i, value) -> {
            if (newRow[i] >= 0) {
              entries.add(newRow[i], column, entry(i, columns[column], value));
            }
          });
    }
    Typed typed =
        new Typed(
            new DecimalArray(), new DecimalArray(), null, new Typed.Ends(), new Typed.Ends(), null);
    return new ProgramData(
        entries.toMatrix(rows.length, columns.length, typed.entries()),
        Objective.copyOf(Sense.MINIMIZE, new double[columns.length], 0, columns.length),
        copy(rows, this::row, typed.rowBounds()),
        copy(columns, this::column, typed.bounds()),
        new Names(
            data.name(),
            Arrays.stream(rows).mapToObj(data::rowName).toList(),
            Arrays.stream(columns).mapToObj(data::columnName).toList()),
        typed);
  }

  private static Bounds copy(int[] indices, IntFunction<Span> spans, Typed.Ends digits) {
    double[] lower = new double[indices.length];
    double[] upper = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      Span span = spans.apply(indices[k]);
      lower[k] = span.lower.value();
      upper[k] = span.upper.value();
      digits.lower().set(k, span.lower.decimal());
      digits.upper().set(k, span.upper.decimal());
    }
    return Bounds.wrap(lower, upper);
  }

  private static Span span(Bounds bounds, Typed.Ends digits, int index) {
    return new Span(
        numeral(bounds.lower(index), digits.lower().get(index)),
        numeral(bounds.upper(index), digits.upper().get(index)));
  }

  private static Numeral numeral(double value, @Nullable BigDecimal decimal) {
    boolean current = decimal != null && Double.isFinite(value) && Numeral.round(decimal) == value;
    return new Numeral(value, current ? decimal : null);
  }
}
