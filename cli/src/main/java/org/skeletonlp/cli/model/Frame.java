package org.skeletonlp.cli.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.table.Lines;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.cli.table.TableColumn;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;

/**
 * The variables that a model uses, on the rows that have them all. A variable is numbered as its
 * column in the table that is fitted, and holds either numbers or a factor's labels.
 */
public final class Frame {
  private static final String DROP = "; --drop-missing leaves out such rows";
  private static final int GAPS_NAMED = 5;

  private final Lines lines;

  /** The table's row for each of the frame's. */
  private final int[] origin;

  /** For each used column with missing cells, how many it has. */
  private final List<String> gaps = new ArrayList<>();

  private final double[] @Nullable [] numbers;
  private final String[] @Nullable [] labels;

  private Frame(Lines lines, int[] origin, int variables) {
    this.lines = lines;
    this.origin = origin;
    numbers = new double[variables][];
    labels = new String[variables][];
  }

  /** Takes each used variable from the table's column that columnOf gives. */
  static Frame of(
      Table table, BitSet used, IntUnaryOperator columnOf, BitSet factors, boolean dropMissing)
      throws FormatException {
    BitSet incomplete = new BitSet();
    List<String> gaps = new ArrayList<>();
    for (int variable : used.stream().toArray()) {
      TableColumn cells = table.cells(columnOf.applyAsInt(variable));
      if (!dropMissing) {
        cells.requireComplete(DROP);
      }
      int missing = 0;
      for (int row = 0; dropMissing && row < table.rows(); row++) {
        if (cells.isMissing(row)) {
          incomplete.set(row);
          missing++;
        }
      }
      if (missing > 0) {
        gaps.add(missing + " in " + Source.quote(table.names().get(columnOf.applyAsInt(variable))));
      }
    }
    int[] kept = IntStream.range(0, table.rows()).filter(row -> !incomplete.get(row)).toArray();
    if (kept.length == 0) {
      throw table.lines().error("every row has a missing value in a column that is used");
    }
    Frame frame = new Frame(table.lines(), kept, used.length());
    frame.gaps.addAll(gaps);
    for (int variable : used.stream().toArray()) {
      TableColumn cells = table.cells(columnOf.applyAsInt(variable));
      if (factors.get(variable)) {
        frame.labels[variable] = pick(cells.labels(), kept);
      } else {
        frame.numbers[variable] =
            incomplete.isEmpty() ? cells.numbers() : pick(cells.numbers(), kept);
      }
    }
    return frame;
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }

  private static String[] pick(@Nullable String[] values, int[] rows) {
    return Arrays.stream(rows).mapToObj(row -> values[row]).toArray(String[]::new);
  }

  public int rows() {
    return origin.length;
  }

  /** The number of the table's rows that were left out. */
  public int dropped() {
    return lines.rows() - origin.length;
  }

  /** Says in which columns the rows that were left out miss their values. */
  public String gaps() {
    String named = String.join(", ", gaps.subList(0, Math.min(GAPS_NAMED, gaps.size())));
    return gaps.size() > GAPS_NAMED ? named + " and more" : named;
  }

  /** The table's row from which one of the frame's came. */
  public int origin(int row) {
    return origin[row];
  }

  public double[] numbers(int variable) {
    return Objects.requireNonNull(numbers[variable]);
  }

  String[] labels(int variable) {
    return Objects.requireNonNull(labels[variable]);
  }

  FormatException error(int row, String cause) {
    return lines.error(origin[row], cause);
  }

  /** Each formula on each row, with 1 for every factor. A value that is not finite is an error. */
  double[][] evaluate(Formulas formulas) throws FormatException {
    double[][] values = new double[formulas.size()][rows()];
    int[] used = IntStream.range(0, numbers.length).filter(formulas::uses).toArray();
    double[] cells = new double[numbers.length];
    double[] results = new double[formulas.size()];
    for (int row = 0; row < rows(); row++) {
      load(row, used, cells);
      formulas.evaluate(cells, results);
      for (int k = 0; k < results.length; k++) {
        if (!Double.isFinite(results[k])) {
          throw error(row, "'" + formulas.text(k) + "' has no finite value on this line");
        }
        values[k][row] = results[k];
      }
    }
    return values;
  }

  int variables() {
    return numbers.length;
  }

  /** Writes some variables of a row, with 1 for a factor. */
  void load(int row, int[] variables, double[] into) {
    for (int variable : variables) {
      double[] column = numbers[variable];
      into[variable] = column == null ? 1 : column[row];
    }
  }

  /** Some rows of one variable, with the others at their median or their commonest level. */
  public Frame along(int variable, int[] rows) {
    Frame slice = new Frame(lines, Arrays.stream(rows).map(this::origin).toArray(), numbers.length);
    for (int other = 0; other < numbers.length; other++) {
      if (other == variable) {
        slice.numbers[other] = pick(numbers(other), rows);
      } else if (numbers[other] != null) {
        double[] held = new double[rows.length];
        Arrays.fill(held, median(numbers(other)));
        slice.numbers[other] = held;
      } else if (labels[other] != null) {
        slice.labels[other] =
            Collections.nCopies(rows.length, commonest(labels(other))).toArray(String[]::new);
      }
    }
    return slice;
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private static String commonest(String[] labels) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    List.of(labels).forEach(label -> counts.merge(label, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
