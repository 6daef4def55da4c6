package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.general.Disguise.Kind;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.Status;

/** Writing a program another way never changes its answer. */
class MetamorphicTest {
  @ParameterizedTest
  @EnumSource
  void randomProgramsKeepTheirAnswer(Kind kind) {
    forSeeds(
        400,
        (random, seed) ->
            check(Planted.any(random, RandomProgramsTest.anyShape(random)), kind, random, seed));
  }

  @ParameterizedTest
  @EnumSource
  void hardFilesKeepTheirAnswer(Kind kind) throws IOException {
    List<Planted> files = new ArrayList<>();
    for (KnownAnswer known : KnownAnswer.in("hard/")) {
      files.add(new Planted(Lp.of(known.read()), known.status(), known.objective()));
    }
    forSeeds(
        12 * files.size(),
        (random, seed) -> check(files.get(seed % files.size()), kind, random, seed / files.size()));
  }

  private static void check(Planted planted, Kind kind, SplittableRandom random, int input) {
    Disguise disguise = new Disguise(planted.lp(), kind, random);
    Claim claim = disguise.undo(Claim.of(SOLVER.solve(disguise.lp.build(Input.of(input)))));
    assertThat(claim.status()).isEqualTo(planted.status());
    if (claim.status() == Status.OPTIMAL) {
      double tolerance = Expect.tolerance(planted.objective()) + disguise.objectiveRounding();
      assertThat(claim.objective()).isCloseTo(planted.objective(), within(tolerance));
    }
    CertificateChecker.check(planted.lp().build(Input.BUILDER), claim);
  }
}
