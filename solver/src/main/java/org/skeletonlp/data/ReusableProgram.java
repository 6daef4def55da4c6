package org.skeletonlp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/** Programs that are given as arrays, in storage that the next one overwrites. */
public final class ReusableProgram {
  private @Nullable ProgramData program;
  private double[] rightHandSide = new double[0];

  private @Nullable ProgramData inequalities;
  private double[] limits = new double[0];
  private double[] lower = new double[0];
  private double[] upper = new double[0];

  /** Leaves the last program to whoever still needs it. The next one gets new storage. */
  public void surrender() {
    program = inequalities = null;
  }

  public ProgramData standardForm(Kernel kernel, double[][] a, double[] b, double[] c) {
    ProgramData last = program;
    if (last != null && last.rows() == a.length && last.columns() == c.length) {
      Checks.finite("b", Checks.length("b", b, a.length));
      Checks.finite("c", c);
      Matrices.pack(kernel, a, last.matrix());
      System.arraycopy(b, 0, rightHandSide, 0, b.length);
      System.arraycopy(c, 0, last.objective().costs(), 0, c.length);
      return last;
    }
    ProgramData fresh = ProgramData.standardForm(a, b, c);
    rightHandSide = b.clone();
    Bounds rows = Bounds.wrap(rightHandSide, rightHandSide);
    program = new ProgramData(fresh.matrix(), fresh.objective(), rows, fresh.bounds(), Names.NONE);
    return program;
  }

  /** {@code min c'x, Ax <= b}. Bounds that are null leave the variables free. */
  public ProgramData inequalities(
      Kernel kernel,
      double[][] a,
      double[] b,
      double[] c,
      double @Nullable [] least,
      double @Nullable [] most) {
    Checks.length("b", b, a.length);
    Checks.finite("c", c);
    ProgramData last = inequalities;
    if (last == null || last.columns() != c.length || limits.length < b.length) {
      last = inequalities = roomFor(b.length, c.length);
    }
    Matrices.pack(kernel, a, last.matrix());
    System.arraycopy(c, 0, last.objective().costs(), 0, c.length);
    System.arraycopy(b, 0, limits, 0, b.length);
    last.rowBounds().check("row", b.length);
    copy("the variable lower bounds", least, Double.NEGATIVE_INFINITY, lower);
    copy("the variable upper bounds", most, Double.POSITIVE_INFINITY, upper);
    last.bounds().check("variable", c.length);
    return last;
  }

  private ProgramData roomFor(int rows, int columns) {
    limits = new double[Tiles.padded(rows)];
    lower = new double[columns];
    upper = new double[columns];
    return new ProgramData(
        new TallMatrix(rows, columns),
        new Objective(Sense.MINIMIZE, new double[Tiles.padded(columns)], 0),
        Bounds.ofRows(null, limits, rows),
        Bounds.wrap(lower, upper),
        Names.NONE);
  }

  private static void copy(
      String what, double @Nullable [] given, double otherwise, double[] into) {
    if (given == null) {
      Arrays.fill(into, otherwise);
    } else {
      System.arraycopy(Checks.length(what, given, into.length), 0, into, 0, into.length);
    }
  }
}
