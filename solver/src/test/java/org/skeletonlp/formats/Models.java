package org.skeletonlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.skeletonlp.model.LinearProgram;

/** Reads models from text, and spells them out for comparison. */
final class Models {
  static final String MPS =
      """
      NAME          BAKERY
      OBJSENSE
          MAX
      ROWS
       N  PROFIT
       L  OVEN
       G  DEMAND
       E  FLOUR
      COLUMNS
          BREAD     PROFIT             2.5   OVEN                 1
          BREAD     DEMAND               1   FLOUR             0.75
          CAKE      PROFIT               4   OVEN                 3
          STOCK     FLOUR               -1
      RHS
          RHS       OVEN                40   DEMAND               5
          RHS       PROFIT             -10
      RANGES
          RNG       DEMAND              20
      BOUNDS
       UP BND       CAKE                 8
       FR BND       STOCK
      ENDATA
      """;

  static final String LP =
      """
      \\ The same bakery
      Maximize
       PROFIT: 2.5 BREAD + 4 CAKE + 10
      Subject To
       OVEN: BREAD + 3 CAKE <= 40
       DEMAND: 5 <= BREAD <= 25
       FLOUR: 0.75 BREAD - STOCK = 0
      Bounds
       CAKE <= 8
       STOCK free
      End
      """;

  static final String BAKERY =
      """
      MAXIMIZE 10
      OVEN [-inf, 40]
      DEMAND [5, 25]
      FLOUR [0, 0]
      BREAD [0, inf] 2.5 OVEN:1 DEMAND:1 FLOUR:0.75
      CAKE [0, 8] 4 OVEN:3
      STOCK [-inf, inf] 0 FLOUR:-1
      """;

  /** All but those in {@link #signWarnings}. */
  final List<String> warnings = new ArrayList<>();

  /** The warnings of the constant's sign, which every reading of {@link #MPS} gives. */
  final List<String> signWarnings = new ArrayList<>();

  LinearProgram read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  LinearProgram read(byte[] bytes) throws IOException {
    return ModelFiles.reader().onWarning(this::warn).read(new ByteArrayInputStream(bytes), "m");
  }

  LinearProgram relax(String text) throws IOException {
    ModelReader reader = ModelFiles.reader().onWarning(this::warn).relaxIntegers(true);
    return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "m");
  }

  String spell(String text) throws IOException {
    return spell(read(text));
  }

  /** Every number and name of a program, exactly. */
  static String spell(LinearProgram p) {
    StringBuilder out = new StringBuilder(p.sense() + " " + number(p.objectiveConstant()) + "\n");
    for (int i = 0; i < p.rows(); i++) {
      out.append(p.rowName(i)).append(range(p.rowLowerBound(i), p.rowUpperBound(i))).append('\n');
    }
    for (int j = 0; j < p.columns(); j++) {
      out.append(p.columnName(j)).append(range(p.lowerBound(j), p.upperBound(j)));
      out.append(' ').append(number(p.cost(j)));
      p.forEachInColumn(j, (i, value) -> out.append(" " + p.rowName(i) + ":" + number(value)));
      out.append('\n');
    }
    return out.toString();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private void warn(String warning) {
    (warning.contains("the other sign") ? signWarnings : warnings).add(warning);
  }

  private static String range(double lower, double upper) {
    return " [" + number(lower) + ", " + number(upper) + "]";
  }

  private static String number(double value) {
    return Double.toString(value + 0.0).replaceAll("\\.0$", "").replace("Infinity", "inf");
  }
}
