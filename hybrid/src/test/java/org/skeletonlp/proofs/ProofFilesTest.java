package org.skeletonlp.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

class ProofFilesTest {
  @ParameterizedTest
  @CsvSource({"default,SIMD", "default,PLAIN", "simplex-only,SIMD", "simplex-only,PLAIN"})
  void everyFileGetsItsAnswer(String policy, KernelChoice kernel) throws IOException {
    List<ProofFile> files = ProofFile.all(TestData.folder());
    HybridSolver solver =
        HybridSolver.builder().policy(SwitchoverPolicy.parse(policy)).kernel(kernel).build();
    List<String> missed = new ArrayList<>();
    for (ProofFile file : files) {
      Solution answer = solver.solve(file.program());
      if (!file.isAnsweredBy(answer.status(), answer.objective(), Grade.ACCURACY)) {
        missed.add(file.name() + " gave " + answer.status() + " " + answer.objective());
      }
    }
    assertThat(missed).isEmpty();
  }

  /** The files' optima have 11 or 12 digits. */
  @Test
  void theOracleAgreesWithEveryFile() throws IOException {
    for (ProofFile file : ProofFile.all(TestData.folder())) {
      LinearProgram program = file.program();
      Oracle.Exact exact = Oracle.solve(Model.of(program));
      double optimum = Model.sign(program) * exact.optimum() + program.objectiveConstant();
      assertThat(file.isAnsweredBy(exact.status(), optimum, 1e-10))
          .as("%s gave %s", file.name(), exact)
          .isTrue();
    }
  }
}
