package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Solution;

/** Where a solve begins: at a basis, at a point, or from nothing. */
public final class Start {
  public static final Start COLD = new Start(null, null);

  private final @Nullable Basis basis;
  private final double @Nullable [] point;
  private final int @Nullable [] likely;
  private final double @Nullable [] duals;

  private Start(@Nullable Basis basis, double @Nullable [] point) {
    this(basis, point, null, null);
  }

  private Start(
      @Nullable Basis basis,
      double @Nullable [] point,
      int @Nullable [] likely,
      double @Nullable [] duals) {
    this.duals = duals;
    this.basis = basis;
    this.point = point;
    this.likely = likely;
  }

  public static Start of(double[] point) {
    return new Start(null, point);
  }

  /** From nothing but an estimate of the optimal duals, with the signs of a {@link Solution}. */
  public static Start near(double[] duals) {
    return new Start(null, null, null, duals);
  }

  public boolean isCold() {
    return basis == null && point == null;
  }

  public double @Nullable [] duals() {
    return duals;
  }

  public static Start of(Basis basis, ProgramData program) {
    if (basis.rows() > program.rows() || basis.columns() > program.columns()) {
      throw new IllegalArgumentException(
          "the start is for %d rows and %d variables, but the program has only %d and %d"
              .formatted(basis.rows(), basis.columns(), program.rows(), program.columns()));
    }
    return new Start(basis, null);
  }

  /** From a claim's basis, or cold if it has none. */
  public static Start of(Answer claim, ProgramData program) {
    Basis basis = claim.basis(program);
    return basis == null ? COLD : of(basis, program);
  }

  public static Start of(Solution earlier, ProgramData program) {
    return earlier
        .basis()
        .map(basis -> of(basis, program))
        .orElseGet(() -> of(Arrays.copyOf(earlier.primal(), program.columns())));
  }

  /** This start, with the columns that sifting should begin with. They include its own. */
  public Start among(int[] columns) {
    return new Start(basis, point, columns, duals);
  }

  public int @Nullable [] likely() {
    return likely;
  }

  public @Nullable Basis basis() {
    return basis;
  }

  public double @Nullable [] point() {
    return point;
  }

  /** The status of a column. One that was added since the basis is nonbasic. */
  public BasisStatus column(int j) {
    return basis != null && j < basis.columns() ? basis.column(j) : BasisStatus.FREE;
  }

  /** The status of a row. One that was added since the basis is basic. */
  public BasisStatus row(int i) {
    return basis != null && i < basis.rows() ? basis.row(i) : BasisStatus.BASIC;
  }

  /** Whether the start needs this column in the working set. */
  public boolean uses(int j) {
    return point != null ? point[j] != 0 : column(j) == BasisStatus.BASIC;
  }
}
