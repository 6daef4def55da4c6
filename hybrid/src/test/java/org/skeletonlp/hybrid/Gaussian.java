package org.skeletonlp.hybrid;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.skeletonlp.model.LinearProgram;

/** A wide program with Gaussian A and b, and costs uniform in [1, 2]. */
public final class Gaussian {
  public final double[][] a;
  public final double[] b;
  public final double[] c;

  public Gaussian(int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    a = new double[rows][columns];
    b = new double[rows];
    for (double[] row : a) {
      Arrays.setAll(row, j -> random.nextGaussian());
    }
    Arrays.setAll(b, i -> random.nextGaussian());
    c = random.doubles(columns, 1, 2).toArray();
  }

  public static LinearProgram program(int rows, int columns, long seed) {
    Gaussian data = new Gaussian(rows, columns, seed);
    return LinearProgram.standardForm(data.a, data.b, data.c);
  }

  static HybridSolver.Builder under(String policy) {
    return HybridSolver.builder().policy(SwitchoverPolicy.parse(policy));
  }
}
