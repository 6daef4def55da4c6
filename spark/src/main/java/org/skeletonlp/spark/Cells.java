package org.skeletonlp.spark;

import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checks;
import scala.jdk.javaapi.CollectionConverters;

/** Selects a table's columns of numbers and of vectors, and reads their cells. */
final class Cells {
  private Cells() {}

  static void requireNumbers(StructType schema, String name) {
    if (!(schema.apply(name).dataType() instanceof NumericType)) {
      throw wrongType(schema, name, "numbers");
    }
  }

  static void requireVectors(StructType schema, String name) {
    DataType type = schema.apply(name).dataType();
    if (!type.equals(SQLDataTypes.VectorType())
        && !(type instanceof ArrayType array && array.elementType() instanceof NumericType)) {
      throw wrongType(schema, name, "ML vectors or arrays of numbers");
    }
  }

  static IllegalArgumentException wrongType(StructType schema, String name, String wanted) {
    return new IllegalArgumentException(
        "the column '%s' must hold %s, but holds %s"
            .formatted(name, wanted, schema.apply(name).dataType().simpleString()));
  }

  /** The column with exactly this name, in which a dot does not reach into a struct. */
  static Column column(Dataset<?> table, String name) {
    return table.col("`" + name.replace("`", "``") + "`");
  }

  static Column numbers(Dataset<?> table, String name) {
    requireNumbers(table.schema(), name);
    return column(table, name).cast(DataTypes.DoubleType);
  }

  static Column vectors(Dataset<?> table, String name) {
    requireVectors(table.schema(), name);
    return column(table, name);
  }

  /** A finite number. */
  static double number(String name, @Nullable Object cell) {
    if (cell instanceof Number number) {
      return Checks.finite(name, number.doubleValue());
    }
    throw unreadable(name, cell, "a number");
  }

  /** Finite numbers, perhaps in the cell's own array. */
  static double[] vector(String name, @Nullable Object cell) {
    if (cell instanceof Vector vector) {
      return Checks.finite(name, vector.toArray());
    }
    List<?> entries = list(name, cell);
    double[] values = new double[entries.size()];
    for (int i = 0; i < values.length; i++) {
      if (!(entries.get(i) instanceof Number number)) {
        throw unreadable(name + "[" + i + "]", entries.get(i), "a number");
      }
      values[i] = number.doubleValue();
    }
    return Checks.finite(name, values);
  }

  /** The same with no check, and with NaN for null. */
  static double[] anyVector(String name, Object cell) {
    return cell instanceof Vector vector
        ? vector.toArray()
        : list(name, cell).stream()
            .mapToDouble(
                entry -> entry instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray();
  }

  static List<?> list(String name, @Nullable Object cell) {
    if (cell instanceof scala.collection.Seq<?> entries) {
      return CollectionConverters.asJava(entries);
    }
    throw unreadable(name, cell, "an array");
  }

  private static IllegalArgumentException unreadable(
      String name, @Nullable Object cell, String wanted) {
    return new IllegalArgumentException(
        cell == null ? name + " is null" : name + " is " + cell + ", but must be " + wanted);
  }
}
