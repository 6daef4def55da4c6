package org.skeletonlp.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  static List<Kernel> kernels() {
    return List.of(Kernels.plain(), Kernels.simd());
  }

  @Test
  void simdAndPlainGiveTheSameBits() {
    assertThat(Transcript.of(Kernels.simd())).isEqualTo(Transcript.of(Kernels.plain()));
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void theyAgreeAtEveryVectorWidth(int bits) throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Dskeletonlp.vectorBits=" + bits,
                "-cp",
                System.getProperty("java.class.path"),
                Transcript.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("agrees: simd (" + bits + "-bit");
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void addsTheSquaresOfTwoDirectionsOverTheFirstRows(Kernel kernel) {
    Tiles tiles = new Tiles(3, 2);
    kernel.pack(new double[][] {{8, 2}, {1, 5}, {3, 7}}, tiles);
    double[] sums = new double[Tiles.WIDTH];
    sums[1] = 100;
    kernel.addSquares(
        tiles, 2, 0, sums.length, new double[] {1, -1, 9}, new double[] {0, 2, 9}, sums);
    assertThat(sums).startsWith(49 + 4, 100 + 9 + 100, 0);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void projectsAsTheFormulasSay(Kernel kernel) {
    Tiles tiles = new Tiles(3, 2);
    kernel.pack(new double[][] {{8, 2}, {1, 5}, {3, 7}}, tiles);
    double[] g = new double[Tiles.WIDTH];
    double[] estimate = new double[Tiles.WIDTH];
    estimate[0] = 1;
    estimate[1] = 2;

    double least =
        kernel.project(tiles, 3, 3, 0, new double[] {4, 2, 1}, new double[] {1, 0, 1}, g, estimate);

    assertThat(g).startsWith(2, 0.5);
    assertThat(estimate).startsWith(-10, -7);
    assertThat(least).isEqualTo(-10);
    // The last row has moved into the place of the dropped first.
    assertThat(new double[] {tiles.get(0, 0), tiles.get(1, 0), tiles.get(0, 1), tiles.get(1, 1)})
        .containsExactly(1, -3, 6.5, 4);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theRatioScanLooksOnlyAtPositiveCoefficients(Kernel kernel) {
    double[] cost = new double[Tiles.WIDTH];
    double[] g = new double[Tiles.WIDTH];
    assertThat(kernel.leastRatio(cost, g, 1e-9, 10, Tiles.WIDTH)).isEqualTo(-1);
    System.arraycopy(new double[] {-3, -1, 8, 3}, 0, cost, 20, 4);
    System.arraycopy(new double[] {-2, 1e-12, 4, 2}, 0, g, 20, 4);
    assertThat(kernel.leastRatio(cost, g, 1e-9, 1.5, Tiles.WIDTH)).isEqualTo(-1);
    assertThat(kernel.leastRatio(cost, g, 1e-9, 10, Tiles.WIDTH)).isEqualTo(23);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theFirstOfTheMostNegativeLeads(Kernel kernel) {
    int count = 3 * Tiles.WIDTH;
    double[] zeros = new double[count];
    double[] out = new double[count];
    for (int at = 0; at < count; at++) {
      double[] values = new double[count];
      Arrays.fill(values, -0.0);
      assertThat(kernel.descend(values, 0, zeros, out, count)).isEqualTo(-1);
      Arrays.fill(values, 0, at, -1e-200 * (1 - 1e-9));
      Arrays.fill(values, at, count, -1e-200);
      assertThat(kernel.descend(values, 0, zeros, out, count)).isEqualTo(at);
      assertThat(kernel.price(new Tiles(1, count), 0, count, 1, values, zeros, out)).isEqualTo(at);
      assertThat(kernel.firstAtMost(values, 0, count, -1e-200)).isEqualTo(at);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void packingNoticesEveryEntryThatIsNotFinite(Kernel kernel) {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      for (int at = 0; at < 3 * 70; at++) {
        double[][] rows = new double[3][70];
        rows[at % 3][at / 3] = bad;
        assertThat(kernel.pack(rows, new Tiles(3, 70))).isFalse();
      }
    }
    double[][] huge = new double[1][64];
    Arrays.fill(huge[0], Double.MAX_VALUE);
    assertThat(kernel.pack(huge, new Tiles(1, 64))).isTrue();
  }
}
