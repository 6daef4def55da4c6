package org.skeletonlp.data;

import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Numeral;
import org.skeletonlp.numerics.Terminating;

/**
 * A program whose numbers are taken as exact. They are converted only when asked for.
 *
 * <p>Its <i>variables</i> are the columns, followed by the activities of the rows.
 */
public final class ExactProgram {
  private static final int MOST_REMEMBERED = 1 << 16;

  private final ProgramData program;
  private final Typed typed;
  private final int columns;

  /** Recent conversions to decimal, by a hash of the double. Empty for a binary program. */
  private final @Nullable Conversion[] recent;

  private record Conversion(double from, Terminating to) {}

  private ExactProgram(ProgramData program, Typed typed, int remembered) {
    this.program = program;
    this.typed = typed;
    this.columns = program.columns();
    this.recent = new Conversion[remembered];
  }

  /** Takes each double for the very number that it is. */
  public static ExactProgram binary(ProgramData program) {
    return new ExactProgram(program, Typed.NONE, 0);
  }

  /**
   * Takes each double for the decimal that a file gave, or else the shortest that reads back as it.
   *
   * @throws IllegalArgumentException if the file had a number too small for a double
   */
  public static ExactProgram decimal(ProgramData program) {
    if (program.typed().vanished() != null) {
      throw new IllegalArgumentException(
          "the model cannot be solved exactly: its number %s is below the range of doubles"
              .formatted(program.typed().vanished()));
    }
    long numbers = program.matrix().entries() + program.columns() + program.rows();
    return new ExactProgram(
        program, program.typed(), (int) Math.min(MOST_REMEMBERED, 2 * numbers + 1));
  }

  /** The same reading of a program that differs from this one only in lacking some bounds. */
  public ExactProgram relaxedTo(ProgramData relaxed) {
    return new ExactProgram(relaxed, typed, recent.length);
  }

  /**
   * The caller's doubles. Each is off its exact number by at most 2^-53 of itself or by the least
   * double, and has the same sign.
   */
  public ProgramData program() {
    return program;
  }

  public boolean isBinary() {
    return recent.length == 0;
  }

  public int variables() {
    return columns + program.rows();
  }

  /** A coefficient, given its double in {@link #program}. */
  public Terminating entry(int row, int column, double nearest) {
    if (typed.entries().isEmpty()) {
      return convert(nearest);
    }
    SparseMatrix matrix = program.matrix().sparse();
    int at = Arrays.binarySearch(matrix.index, matrix.start[column], matrix.start[column + 1], row);
    BigDecimal decimal = typed.entries().get(at);
    return decimal == null ? convert(nearest) : Terminating.of(decimal);
  }

  public Terminating cost(int column) {
    return convert(program.objective().costs()[column], typed.costs().get(column));
  }

  public Terminating constant() {
    return convert(program.objectiveConstant(), typed.constant());
  }

  /** The nearest double to a variable's lower bound. */
  public double lower(int variable) {
    return variable < columns
        ? program.bounds().lower(variable)
        : program.rowBounds().lower(variable - columns);
  }

  /** The nearest double to a variable's upper bound. */
  public double upper(int variable) {
    return variable < columns
        ? program.bounds().upper(variable)
        : program.rowBounds().upper(variable - columns);
  }

  /** The nearest double to the bound that a status names, or zero if it names none. */
  public double nearestAt(int variable, BasisStatus status) {
    return status == AT_LOWER ? lower(variable) : status == AT_UPPER ? upper(variable) : 0;
  }

  /** The bound that a status names, which must be finite, or zero if it names none. */
  public Terminating at(int variable, BasisStatus status) {
    return convert(nearestAt(variable, status), typedAt(variable, status));
  }

  /** The sign of the upper bound less the lower: 0 if the variable is fixed, -1 if they cross. */
  public int room(int variable) {
    double lower = lower(variable);
    double upper = upper(variable);
    if (lower != upper) {
      return lower < upper ? 1 : -1;
    }
    return typedAt(variable, AT_LOWER) == null && typedAt(variable, AT_UPPER) == null
        ? 0
        : at(variable, AT_UPPER).minus(at(variable, AT_LOWER)).signum();
  }

  private @Nullable BigDecimal typedAt(int variable, BasisStatus status) {
    Typed.Ends ends = variable < columns ? typed.bounds() : typed.rowBounds();
    int index = variable < columns ? variable : variable - columns;
    return status == AT_LOWER
        ? ends.lower().get(index)
        : status == AT_UPPER ? ends.upper().get(index) : null;
  }

  private Terminating convert(double value, @Nullable BigDecimal decimal) {
    return decimal != null && Numeral.round(decimal) == value
        ? Terminating.of(decimal)
        : convert(value);
  }

  private Terminating convert(double value) {
    if (isBinary() || value == 0) {
      return Terminating.of(value);
    }
    int slot = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> 33);
    Conversion known = recent[slot % recent.length];
    if (known == null || known.from != value) {
      known = new Conversion(value, Terminating.of(Terminating.shortestDecimal(value)));
      recent[slot % recent.length] = known;
    }
    return known.to;
  }
}
