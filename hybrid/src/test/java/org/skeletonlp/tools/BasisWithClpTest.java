package org.skeletonlp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.formats.BasisFiles;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.Tool;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.StageProfile;

/** An optimal basis of either solver must leave the other with no pivot to make. */
class BasisWithClpTest {
  @TempDir Path folder;

  /** Between them: ranged rows, upper bounds, free variables, and names with spaces. */
  @ParameterizedTest
  @ValueSource(strings = {"afiro", "boeing2", "capri", "forplan", "recipe", "seba"})
  void passesBothWays(String name) throws IOException {
    Installed tools = new Installed(folder);
    tools.need(Tool.CLP);
    Path model = TestData.folder().resolve("netlib/" + name + ".mps.gz");
    Files.copy(model, folder.resolve("m.mps.gz"));
    LinearProgram program = ModelFiles.read(model);
    HybridSolver solver = HybridSolver.create();
    Solution ours = solver.solve(program);

    BasisFiles.write(ours.basis().orElseThrow(), program, folder.resolve("ours.bas"));
    assertThat(tools.run("clp", "m.mps.gz", "-presolve", "off", "-basisIn", "ours.bas", "-primalS"))
        .containsPattern("Optimal objective \\S+ - 0 iterations");

    tools.run("clp", "m.mps.gz", "-presolve", "off", "-primalS", "-basisOut", "clp.bas");
    List<String> warnings = new ArrayList<>();
    Basis theirs = BasisFiles.read(folder.resolve("clp.bas"), program, warnings::add);
    Solution warm = solver.solve(program, theirs);
    assertThat(warnings).isEmpty();
    assertThat(warm.objective()).isCloseTo(ours.objective(), withinPercentage(1e-7));
    assertThat(warm.profile().stages().stream().mapToLong(StageProfile::pivots).sum()).isZero();
  }
}
