package org.skeletonlp.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A simplex basis: a status for each variable and each row. Immutable.
 *
 * <p>Any basis is a valid start. The solver completes one that is short, repairs one that is
 * singular, and extends one from a smaller problem over the rows and columns added since.
 */
public final class Basis {
  private static final BasisStatus[] STATUSES = BasisStatus.values();

  private final byte[] columns;
  private final byte[] rows;

  private Basis(byte[] columns, byte[] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the basis with the given status for each column index and each row index. */
  public static Basis of(
      int columns,
      IntFunction<BasisStatus> columnStatus,
      int rows,
      IntFunction<BasisStatus> rowStatus) {
    return new Basis(encode(columns, columnStatus), encode(rows, rowStatus));
  }

  /** Returns the basis of the given columns, with everything else at its lower bound. */
  public static Basis ofColumns(LinearProgram program, int... basicColumns) {
    byte[] columns = new byte[program.columns()];
    for (int column : basicColumns) {
      columns[Objects.checkIndex(column, columns.length)] = code(BasisStatus.BASIC);
    }
    return new Basis(columns, new byte[program.rows()]);
  }

  /** Returns the number of variables. */
  public int columns() {
    return columns.length;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows.length;
  }

  /** Returns the status of a variable. */
  public BasisStatus column(int column) {
    return STATUSES[columns[column]];
  }

  /** Returns the status of a row's activity. */
  public BasisStatus row(int row) {
    return STATUSES[rows[row]];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis that
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }

  private static byte[] encode(int count, IntFunction<BasisStatus> status) {
    byte[] codes = new byte[count];
    for (int i = 0; i < count; i++) {
      codes[i] = code(status.apply(i));
    }
    return codes;
  }

  @SuppressWarnings("EnumOrdinal") // The codes never leave this object.
  private static byte code(BasisStatus status) {
    return (byte) status.ordinal();
  }
}
