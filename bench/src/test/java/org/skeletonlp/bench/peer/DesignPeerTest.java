package org.skeletonlp.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.bench.workload.Candidates;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.model.Status;

class DesignPeerTest {
  @ParameterizedTest
  @CsvSource({"true, 0.474478207", "false, 29.9254755"})
  void eachPeerReachesTheKnownOptimumOrSaysThatItDidNot(boolean determinant, double optimum) {
    double[][] rows = Candidates.generate(Candidates.QUADRATIC, new Shape(10, 27));
    for (String name : DesignPeer.ALL) {
      assertThat(DesignPeer.named(name, rows, determinant).solve(1 - 1e-9, 60_000).objective())
          .isCloseTo(optimum, withinPercentage(1e-6));
      assertThat(DesignPeer.named(name, rows, determinant).solve(1 - 1e-9, 0).status())
          .isEqualTo(Status.LIMIT_REACHED);
    }
  }
}
