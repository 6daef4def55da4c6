package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.skeletonlp.general.Expect.SOLVER;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Every public file gets its published answer, with default settings. */
class KnownAnswersTest {
  /** Filled by the files' tests, so that no Netlib model is solved from cold twice. */
  private final List<Double> warmShares = new ArrayList<>();

  @TestFactory
  Stream<DynamicTest> everyFileGetsItsAnswer() throws IOException {
    return Stream.concat(
        KnownAnswer.in("").stream().map(known -> dynamicTest(known.file(), () -> check(known))),
        Stream.of(dynamicTest("a re-solve takes a fifth of the pivots", this::checkWarmShares)));
  }

  private void check(KnownAnswer known) throws IOException {
    LinearProgram program = known.read();
    Solution cold = SOLVER.solve(program);
    Expect.answer(program, Claim.of(cold), known.status(), known.objective());
    if (known.file().startsWith("netlib/")) {
      LinearProgram changed = WarmStartTest.nudged(program, new SplittableRandom(1));
      Solution warm = SOLVER.solve(changed, cold);
      CertificateChecker.check(changed, warm);
      if (warm.status() == Status.OPTIMAL) {
        warmShares.add(Expect.pivots(warm) / (double) Math.max(1, Expect.pivots(cold)));
      }
    }
  }

  private void checkWarmShares() {
    assertThat(warmShares).hasSizeGreaterThan(20);
    assertThat(WarmStartTest.median(warmShares)).isLessThanOrEqualTo(0.2);
  }
}
