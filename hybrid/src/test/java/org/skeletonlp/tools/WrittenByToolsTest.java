package org.skeletonlp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.ModelReader;
import org.skeletonlp.formats.Tool;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Sense;

/** The tools write a model whose maximum is 111, and we must find that in their files. */
class WrittenByToolsTest {
  private final List<String> warnings = new ArrayList<>();
  private final ModelReader reader =
      ModelFiles.reader().relaxIntegers(true).onWarning(warnings::add);
  private Installed tools;

  @TempDir Path folder;

  @BeforeEach
  void findTools() {
    tools = new Installed(folder);
  }

  @Test
  void glpk() throws IOException {
    tools.need(Tool.GLPK);
    Files.writeString(
        folder.resolve("m.mod"),
        "var x >= 0, <= 3; var y >= 0; maximize p: 3*x + 2*y + 100; c: 1 <= x + y <= 4; end;\n");
    tools.run("glpsol", "-m", "m.mod", "--check", "--wlp", "m.lp", "--wglp", "m.glp");
    assertThat(optimum(reader, "m.lp")).isCloseTo(111, within(1e-9));
    // Straight from MathProg, GLPK leaves the constant out of its MPS files.
    tools.run("glpsol", "--glp", "m.glp", "--check", "--wmps", "a.mps", "--wfreemps", "b.mps");
    for (String file : List.of("a.mps", "b.mps")) {
      double own = tools.optima(Tool.GLPK, List.of(file)).get(0);
      assertThat(optimum(reader.sense(Sense.MINIMIZE), file)).isCloseTo(own, within(1e-9));
      assertThat(optimum(reader.sense(Sense.MAXIMIZE), file)).isCloseTo(own + 9, within(1e-9));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void lpSolve() throws IOException {
    tools.need(Tool.LP_SOLVE);
    String rows = "\nc: 1 <= x + y <= 4;\nx <= 3;\nint y;\n";
    Files.writeString(folder.resolve("min.lp"), "min: -3x - 2y - 100;" + rows);
    Files.writeString(folder.resolve("max.lp"), "max: 3x + 2y + 100;" + rows);
    for (String form : List.of("-wmps", "-wfmps")) {
      tools.run("lp_solve", "-parse_only", "min.lp", form, "min.mps");
      assertThat(optimum(reader, "min.mps")).isCloseTo(-111, within(1e-9));
    }
    assertThat(warnings).isEmpty();
    tools.run("lp_solve", "-parse_only", "max.lp", "-wmps", "fixed.mps");
    assertThat(optimum(reader, "fixed.mps")).isCloseTo(-111, within(1e-9));
    assertThat(warnings).singleElement().asString().contains("negated");
    tools.run("lp_solve", "-parse_only", "max.lp", "-wfmps", "free.mps");
    assertThat(optimum(reader, "free.mps")).isCloseTo(111, within(1e-9));
  }

  @Test
  void highs() throws IOException {
    tools.need(Tool.HIGHS);
    Files.writeString(
        folder.resolve("m.mps"),
        """
        NAME m
        OBJSENSE
          MAX
        ROWS
         N p
         L c
         L empty
        COLUMNS
         x p 3 c 1
         y p 2 c 1
        RHS
         RHS p -100 c 4
        RANGES
         RNG c 3
        BOUNDS
         UP BND x 3
         LI BND y -2
        ENDATA
        """);
    for (String file : List.of("highs.lp", "highs.mps")) {
      tools.run("highs", "m.mps", "--write_model_file", file);
      assertThat(optimum(reader, file)).isCloseTo(111, within(1e-9));
    }
    // Its MPS files have no header.
    assertThat(warnings).singleElement().asString().contains("highs.mps", "constant");
  }

  @Test
  void pulp() throws IOException {
    tools.need("/usr/bin/python3", "-c", "import pulp");
    tools.run(
        "/usr/bin/python3",
        "-c",
        """
        from pulp import *
        x, y, gen = LpVariable("x_08:00", 0, 3), LpVariable("end", 0), LpVariable("gen", cat="Binary")
        p = LpProblem("m", LpMaximize)
        p += 3 * x + 2 * y + 100 * gen
        p += x + y <= 4, "a:b"
        p.writeLP("m.lp")
        p.writeMPS("m.mps")
        """);
    assertThat(optimum(reader.sense(Sense.MAXIMIZE), "m.mps")).isCloseTo(111, within(1e-9));
    assertThat(optimum(reader, "m.lp")).isCloseTo(111, within(1e-9));
  }

  private double optimum(ModelReader how, String file) throws IOException {
    return HybridSolver.create().solve(how.read(folder.resolve(file))).objective();
  }
}
