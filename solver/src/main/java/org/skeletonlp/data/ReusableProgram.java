package org.skeletonlp.data;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.kernel.Kernel;

/** A program in standard form whose storage is overwritten while its shape stays the same. */
public final class ReusableProgram {
  private @Nullable ProgramData program;
  private double[] rightHandSide = new double[0];

  /** Leaves the last program to whoever still needs it. The next one gets new storage. */
  public void surrender() {
    program = null;
  }

  public ProgramData standardForm(Kernel kernel, double[][] a, double[] b, double[] c) {
    ProgramData last = program;
    if (last != null
        && last.rows() == a.length
        && last.columns() == c.length
        && last.matrix() instanceof DenseMatrix dense) {
      Checks.finite("b", Checks.length("b", b, a.length));
      Checks.finite("c", c);
      Matrices.pack(kernel, a, dense.tiles());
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
}
