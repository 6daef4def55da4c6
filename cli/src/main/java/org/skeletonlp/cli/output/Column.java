package org.skeletonlp.cli.output;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.skeletonlp.model.Rational;

/** One column of a {@link Listing}. Cells are computed when asked for, as there may be millions. */
public sealed interface Column {
  /** The column's key in JSON, and its heading elsewhere. */
  String name();

  /** The columns that stand for this one in a flat table. */
  List<Scalar> flatten();

  static Text text(String name, IntFunction<String> cell) {
    return new Text(name, cell);
  }

  static Numeric numbers(String name, IntToDoubleFunction cell) {
    return new Numeric(name, cell, Numbers::text);
  }

  static Numeric numbers(String name, double[] cells) {
    return numbers(name, row -> cells[row]);
  }

  /** A column with one value in each cell. */
  sealed interface Scalar extends Column {
    /** The cell as people read it. */
    String shown(int row);

    @Override
    default List<Scalar> flatten() {
      return List.of(this);
    }
  }

  record Text(String name, IntFunction<String> cell) implements Scalar {
    @Override
    public String shown(int row) {
      return cell.apply(row);
    }
  }

  record Numeric(String name, IntToDoubleFunction cell, DoubleFunction<String> format)
      implements Scalar {
    /** Rounds what people read; JSON and CSV keep every digit. */
    public Numeric shownAs(DoubleFunction<String> rounding) {
      return new Numeric(name, cell, rounding);
    }

    @Override
    public String shown(int row) {
      return format.apply(cell.applyAsDouble(row));
    }
  }

  /** Exact numbers. People are shown long ones in short, and JSON and CSV keep every digit. */
  record Fractions(String name, IntFunction<Rational> cell) implements Scalar {
    @Override
    public String shown(int row) {
      return Numbers.text(cell.apply(row));
    }
  }

  /** An array in JSON, and a column for each component elsewhere. */
  record Vector(String name, List<Numeric> components) implements Column {
    @Override
    public List<Scalar> flatten() {
      return List.copyOf(components);
    }
  }
}
