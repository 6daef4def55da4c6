package org.skeletonlp.hybrid;

import java.util.Objects;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.ReusableProgram;
import org.skeletonlp.data.Start;
import org.skeletonlp.driver.Engine;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/**
 * Working memory that only grows, so that repeated solves of dense problems with few rows, or few
 * variables, allocate nothing. For one thread at a time.
 *
 * <p>A solution from here is a view that the next solve overwrites. Read it first, through {@link
 * Solution#primal(double[])} and {@link Solution#dual(double[])} to stay free of allocation, or
 * keep its {@link Solution#copy()}.
 */
public final class Workspace {
  private final Settings settings;
  private final ReusableProgram arrays = new ReusableProgram();
  private final Engine engine = new Engine(arrays::surrender);

  Workspace(Settings settings) {
    this.settings = settings;
  }

  /** Solves a program. */
  public Solution solve(LinearProgram program) {
    return engine.solve(settings, ProgramData.of(program), Start.COLD);
  }

  /** Solves {@code min c'x, Ax = b, x >= 0}. Memory is reused while the shape stays the same. */
  public Solution solve(double[][] a, double[] b, double[] c) {
    return solve(arrays.standardForm(settings.kernel(), a, b, c));
  }

  /**
   * Solves {@code min c'x, Ax <= b} with x free. Memory is reused while the number of variables
   * stays the same, whatever the number of rows.
   */
  public Solution solveInequalities(double[][] a, double[] b, double[] c) {
    return solve(arrays.inequalities(settings.kernel(), a, b, c, null, null));
  }

  /** As {@link #solveInequalities(double[][], double[], double[])}, with bounds on x. */
  public Solution solveInequalities(
      double[][] a, double[] b, double[] c, double[] lower, double[] upper) {
    Objects.requireNonNull(lower, "lower");
    Objects.requireNonNull(upper, "upper");
    return solve(arrays.inequalities(settings.kernel(), a, b, c, lower, upper));
  }
}
