package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.MatrixProgramBuilder;

class RoundTripTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> NAMES =
      List.of(
          "a b",
          " ",
          "1",
          "2x",
          ".5",
          "e1",
          "-x",
          "a+b",
          "x<=1",
          "c:",
          "obj",
          "obj_",
          "RHS",
          "BND",
          "ENDATA",
          "End",
          "st",
          "Subject",
          "to",
          "free",
          "inf",
          "∞",
          "*",
          "$x",
          "%41",
          "100%",
          "\\",
          "'MARKER'",
          "MARKER",
          "INTORG",
          "x\ny",
          "\t",
          "Größe",
          "цена",
          "😀",
          "x[1]",
          "(a",
          "a,",
          "b;",
          "a/2",
          "multi",
          "objectives",
          "r0",
          "x1",
          "",
          "long".repeat(100));

  private final Models models = new Models();

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void keepsEveryNumberAndName(ModelFormat format) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      LinearProgram program = randomProgram(random);
      String text = write(program, format);
      assertThat(models.spell(text)).as(text).isEqualTo(Models.spell(program));
    }
    assertThat(models.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mps", "a.lp", "a.mps.gz", "A.LP.GZ"})
  void writesTheFormatThatTheNameAsksFor(String name, @TempDir Path folder) throws IOException {
    ModelFiles.write(models.read(Models.MPS), folder.resolve(name));
    LinearProgram back = ModelFiles.read(folder.resolve(name));
    assertThat(Models.spell(back)).isEqualTo(Models.BAKERY);
    assertThat(back.name()).isEqualTo("BAKERY");
  }

  @Test
  void writesFixedColumnsWhereTheyFit() throws IOException {
    assertThat(write(models.read(Models.MPS), ModelFormat.MPS))
        .contains("\n    BREAD     FLOUR     0.75\n", "\n UP BND       CAKE      8\n");
  }

  @Test
  void onlyTheLpFormatHoldsACrossedRow(@TempDir Path folder) throws IOException {
    LinearProgram crossed =
        LinearProgram.builder(new double[][] {{1}}).atLeast(2).atMost(1).build();
    assertThat(models.spell(write(crossed, ModelFormat.LP))).contains("r0 [2, 1]");
    assertThatThrownBy(() -> ModelFiles.write(crossed, folder.resolve("a.mps")))
        .hasMessageContaining("write the LP format");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesALaterVersionOfOurOwnFiles() throws IOException {
    String text = write(models.read(Models.LP), ModelFormat.LP).replace("format 1", "format 2");
    assertThatThrownBy(() -> models.read(text)).hasMessageContaining("newer");
  }

  private static String write(LinearProgram program, ModelFormat format) throws IOException {
    StringWriter out = new StringWriter();
    ModelFiles.write(program, out, format);
    return out.toString();
  }

  private static LinearProgram randomProgram(Random random) {
    int m = random.nextInt(6);
    int n = m == 0 ? 0 : random.nextInt(8);
    double[][] a = new double[m][];
    for (int i = 0; i < m; i++) {
      a[i] = numbers(random, n);
    }
    double[][] rows = bounds(random, m, false);
    double[][] columns = bounds(random, n, true);
    MatrixProgramBuilder builder =
        LinearProgram.builder(a)
            .objectiveConstant(number(random))
            .atLeast(rows[0])
            .atMost(rows[1])
            .bounds(columns[0], columns[1])
            .rowNames(names(random, m))
            .columnNames(names(random, n));
    double[] costs = numbers(random, n);
    return (random.nextBoolean() ? builder.minimize(costs) : builder.maximize(costs)).build();
  }

  private static double[][] bounds(Random random, int count, boolean mayCross) {
    double[][] bounds = new double[2][count];
    for (int k = 0; k < count; k++) {
      double a = number(random);
      double b = random.nextInt(4) == 0 ? a : number(random);
      bounds[0][k] = random.nextInt(3) == 0 ? -INFINITY : mayCross ? a : Math.min(a, b);
      bounds[1][k] = random.nextInt(3) == 0 ? INFINITY : mayCross ? b : Math.max(a, b);
    }
    return bounds;
  }

  private static List<String> names(Random random, int count) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.subList(0, count);
  }

  private static double[] numbers(Random random, int count) {
    return random.ints(count).mapToDouble(unused -> number(random)).toArray();
  }

  private static double number(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> 0;
      case 1 -> random.nextInt(-9, 10);
      case 2 -> random.nextGaussian();
      case 3 -> random.nextInt(-999, 1000) * Math.pow(10, random.nextInt(-30, 35));
      default -> Math.scalb(random.nextGaussian(), random.nextInt(-1074, 1018));
    };
  }
}
