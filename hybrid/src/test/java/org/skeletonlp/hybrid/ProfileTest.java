package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.hybrid.SolveEvent.Kind;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

class ProfileTest {
  private static final LinearProgram PROGRAM = Gaussian.program(6, 3000, 2);

  @Test
  void eachStageTakesUpWhereTheLastLeftOff() {
    Solution solution = HybridSolver.create().solve(PROGRAM);
    List<StageProfile> stages = solution.profile().stages();
    assertThat(stages).extracting(StageProfile::stage).containsExactly(Stage.values());
    assertThat(stages).allMatch(stage -> !stage.skipped() && stage.nanos() > 0);
    for (int k = 2; k < stages.size(); k++) {
      assertThat(stages.get(k).objectiveBefore()).isEqualTo(stages.get(k - 1).objectiveAfter());
    }
    assertThat(stages.get(3).objectiveAfter()).isCloseTo(solution.objective(), within(1e-12));
    assertThat(stages.get(1).objectiveAfter()).isGreaterThan(solution.objective());
  }

  @Test
  void theListenerHearsWhatTheProfileCounts() {
    List<SolveEvent> events = new ArrayList<>();
    Profile profile =
        Gaussian.under("iterations=4").listener(events::add).build().solve(PROGRAM).profile();
    for (StageProfile stage : profile.stages()) {
      List<Kind> kinds =
          events.stream().filter(e -> e.stage() == stage.stage()).map(SolveEvent::kind).toList();
      assertThat(kinds).startsWith(Kind.STAGE_STARTED).endsWith(Kind.STAGE_FINISHED);
      assertThat(count(kinds, Kind.ASCENT)).isEqualTo(stage.ascents());
      assertThat(count(kinds, Kind.DESCENT)).isEqualTo(stage.descents());
      assertThat(count(kinds, Kind.PASS)).isEqualTo(stage.passes());
      assertThat(count(kinds, Kind.PIVOT) + count(kinds, Kind.SKELETON_ITERATION))
          .isEqualTo(stage.iterations());
    }
    assertThat(events)
        .filteredOn(event -> event.kind() == Kind.SWITCHOVER)
        .extracting(SolveEvent::detail)
        .containsExactly(profile.switchReason());
    assertThat(events).extracting(SolveEvent::nanos).isSorted();
  }

  @Test
  void objectivesAreTheCallersOwnWhenMaximisingThroughTheDual() {
    Gaussian data = new Gaussian(500, 3, 5);
    double[] ones = new double[500];
    Arrays.fill(ones, 1);
    LinearProgram tall =
        LinearProgram.builder(data.a).maximize(data.c).objectiveConstant(7).atMost(ones).build();
    Solution solution = HybridSolver.create().solve(tall);
    assertThat(solution.profile().stage(Stage.PREPARE).note()).contains("dual");
    assertThat(solution.profile().stage(Stage.SIMPLEX).objectiveAfter())
        .isCloseTo(solution.objective(), within(1e-12));
  }

  @Test
  void withoutTimingTheCountsStay() {
    Profile timed = HybridSolver.create().solve(PROGRAM).profile();
    Profile untimed = HybridSolver.builder().timing(false).build().solve(PROGRAM).profile();
    assertThat(untimed.nanos()).isZero();
    assertThat(untimed.stage(Stage.SIMPLEX).pivots())
        .isEqualTo(timed.stage(Stage.SIMPLEX).pivots());
  }

  @Test
  void eachStageEmitsAFlightRecorderEvent(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("solve.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("org.skeletonlp.Stage");
      recording.start();
      HybridSolver.create().solve(PROGRAM);
      recording.stop();
      recording.dump(file);
    }
    assertThat(RecordingFile.readAllEvents(file))
        .extracting(event -> event.getString("stage"))
        .containsExactly("prepare", "skeleton", "crossover", "simplex", "verify");
  }

  private static long count(List<Kind> kinds, Kind wanted) {
    return kinds.stream().filter(wanted::equals).count();
  }
}
