package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

class LargeFitTest {
  @Test
  void threeMillionRowsFitInATwoGigabyteHeap() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "-cp",
                System.getProperty("java.class.path"),
                MedianFit.class.getName())
            .redirectErrorStream(true)
            .start();
    try {
      String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(java.waitFor()).as(output).isZero();
      assertThat(output).contains("OPTIMAL [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]");
    } finally {
      java.destroy();
    }
  }

  /** Runs in a JVM of its own, and prints the status and the rounded coefficients. */
  static final class MedianFit {
    private MedianFit() {}

    public static void main(String[] arguments) {
      SplittableRandom random = new SplittableRandom(1);
      double[][] rows = new double[3_000_000][10];
      double[] y = new double[rows.length];
      for (int k = 0; k < rows.length; k++) {
        rows[k][0] = 1;
        y[k] = random.nextGaussian();
        for (int i = 1; i < 10; i++) {
          rows[k][i] = random.nextDouble();
          y[k] += i * rows[k][i];
        }
      }
      Fit fit = HybridSolver.create().solve(Fitting.of(rows, y, Loss.L1));
      long[] rounded = Arrays.stream(fit.coefficients()).mapToLong(Math::round).toArray();
      System.out.println(fit.status() + " " + Arrays.toString(rounded) + " from " + rows.length);
    }
  }
}
