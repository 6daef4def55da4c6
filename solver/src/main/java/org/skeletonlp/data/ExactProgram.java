package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Terminating;

/**
 * A program whose numbers are taken as exact. They are converted only when asked for.
 *
 * <p>Its <i>variables</i> are the columns, followed by the activities of the rows.
 */
public final class ExactProgram {
  private static final int MOST_REMEMBERED = 1 << 16;

  private final ProgramData program;
  private final int columns;

  /** Recent conversions to decimal, by a hash of the double. Empty for a binary program. */
  private final @Nullable Conversion[] recent;

  private record Conversion(double from, Terminating to) {}

  private ExactProgram(ProgramData program, int remembered) {
    this.program = program;
    this.columns = program.columns();
    this.recent = new Conversion[remembered];
  }

  /** Takes each double for the very number that it is. */
  public static ExactProgram binary(ProgramData program) {
    return new ExactProgram(program, 0);
  }

  /** Takes each double for the shortest decimal that reads back as it. */
  public static ExactProgram decimal(ProgramData program) {
    long numbers = program.matrix().entries() + program.columns() + program.rows();
    return new ExactProgram(program, (int) Math.min(MOST_REMEMBERED, 2 * numbers + 1));
  }

  /** The caller's program. */
  public ProgramData program() {
    return program;
  }

  /**
   * The doubles to estimate with. Each is off its exact number by at most 2^-53 of itself or by the
   * least double, and has the same sign.
   */
  public ProgramData nearest() {
    return program;
  }

  public boolean isBinary() {
    return recent.length == 0;
  }

  public int variables() {
    return columns + program.rows();
  }

  /** A coefficient, given its double in {@link #nearest}. */
  public Terminating entry(int row, int column, double nearest) {
    return convert(nearest);
  }

  public Terminating cost(int column) {
    return convert(nearest().objective().costs()[column]);
  }

  public Terminating constant() {
    return convert(nearest().objectiveConstant());
  }

  /** The nearest double to a variable's lower bound. */
  public double lower(int variable) {
    return variable < columns
        ? nearest().bounds().lower(variable)
        : nearest().rowBounds().lower(variable - columns);
  }

  /** The nearest double to a variable's upper bound. */
  public double upper(int variable) {
    return variable < columns
        ? nearest().bounds().upper(variable)
        : nearest().rowBounds().upper(variable - columns);
  }

  /** The nearest double to the bound that a status names, or zero if it names none. */
  public double nearestAt(int variable, BasisStatus status) {
    return status == BasisStatus.AT_LOWER
        ? lower(variable)
        : status == BasisStatus.AT_UPPER ? upper(variable) : 0;
  }

  /** The bound that a status names, which must be finite, or zero if it names none. */
  public Terminating at(int variable, BasisStatus status) {
    return convert(nearestAt(variable, status));
  }

  /** The sign of the upper bound less the lower: 0 if the variable is fixed, -1 if they cross. */
  public int room(int variable) {
    double lower = lower(variable);
    double upper = upper(variable);
    return lower < upper ? 1 : lower > upper ? -1 : 0;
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
