package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.hybrid.PolicyTrial.Verdict;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Problem;

/** The problems here are scripts that move the tuner's clock, so nothing depends on real time. */
class TunerTest {
  private static final long MILLI = 1_000_000;

  private final Map<String, Integer> solves = new HashMap<>();
  private long now;

  @Test
  void theFastestWinsAndIsSaved(@TempDir Path folder) throws Exception {
    Map<String, Long> millis = Map.of("default", 5L, "simplex-only", 3L, "iterations=2", 9L);
    Tuning tuning =
        tune(p -> optimal(millis.get(p) * MILLI), "default", "iterations=2", "simplex-only");
    assertThat(tuning.trials().stream().map(PolicyTrial::nanos)).containsExactly(3e6, 5e6, 9e6);
    assertThat(tuning.best()).hasToString("simplex-only");
    Path file = folder.resolve("policy.properties");
    PolicyFile.write(tuning.best(), file);
    assertThat(PolicyFile.read(file)).isEqualTo(tuning.best());
  }

  @Test
  void aTieGoesToTheEarlierPolicy() throws Exception {
    Tuning tuning = tune(p -> optimal(p.equals("auto") ? 990_000 : MILLI), "default", "auto");
    assertThat(tuning.best()).hasToString("default");
  }

  @Test
  void aSlowStartDoesNotCount() throws Exception {
    Tuning tuning =
        tune(
            p -> optimal(p.equals("default") ? 2 * MILLI : solves.get(p) < 10 ? 8 * MILLI : MILLI),
            "default",
            "auto");
    assertThat(tuning.best()).hasToString("auto");
  }

  @Test
  void aSlowPolicyLeavesTheOthersTheirShareOfTheBudget() throws Exception {
    tune(p -> optimal(p.equals("default") ? 2 * MILLI : 100 * MILLI), "default", "skeleton-only");
    assertThat(solves.get("default")).isGreaterThan(50);
    assertThat(now).isBetween(1000 * MILLI, 1400 * MILLI);
  }

  @Test
  void aPolicyWithoutTheRightAnswerNeverWins() throws Exception {
    Tuning tuning =
        tune(
            policy ->
                switch (policy) {
                  case "scans=1" -> throw new IllegalArgumentException("too many rows");
                  case "scans=2" -> new Scripted(Status.LIMIT_REACHED, 7, 1);
                  case "scans=3" -> new Scripted(Status.OPTIMAL, 7.001, 1);
                  case "scans=4" -> new Scripted(Status.IMPRECISE, 7, 1);
                  default -> optimal(MILLI);
                },
            "scans=1",
            "scans=2",
            "scans=3",
            "scans=4",
            "default");
    assertThat(tuning.best()).hasToString("default");
    assertThat(tuning.trials().stream().map(PolicyTrial::verdict))
        .containsExactly(
            Verdict.TIMED, Verdict.REFUSED, Verdict.TOO_SLOW, Verdict.DISAGREED, Verdict.DISAGREED);
    assertThat(tuning.toString()).contains("too many rows", "7.001");
  }

  @Test
  void saysWhyThereIsNoWinner() {
    assertThatThrownBy(() -> tune(p -> new Scripted(Status.IMPRECISE, 7, 1), "auto"))
        .hasMessageContaining("ends IMPRECISE under the default policy");
    assertThatThrownBy(() -> tune(p -> new Scripted(Status.OPTIMAL, p.length(), 1), "auto"))
        .hasMessageContaining("no policy could be timed");
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> tune(p -> optimal(MILLI), "auto"))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void refusesEmptyInput() {
    Tuner tuner = Tuner.of(HybridSolver.create());
    assertThatThrownBy(() -> tuner.tune(List.of())).hasMessageContaining("one problem");
    assertThatThrownBy(() -> tuner.withPolicies(List.of())).hasMessageContaining("one policy");
    assertThatThrownBy(() -> tuner.withBudget(Duration.ZERO)).hasMessageContaining("positive");
  }

  private Tuning tune(Function<String, Scripted> script, String... policies)
      throws InterruptedException {
    Problem<Outcome> problem =
        solver -> {
          String policy = ((HybridSolver) solver).policy().toString();
          solves.merge(policy, 1, Integer::sum);
          Scripted outcome = script.apply(policy);
          now += outcome.nanos();
          return outcome;
        };
    return Tuner.of(HybridSolver.create())
        .withPolicies(Stream.of(policies).map(SwitchoverPolicy::parse).toList())
        .withBudget(Duration.ofSeconds(1))
        .withClock(() -> now)
        .tuneProblems(List.of(problem));
  }

  private static Scripted optimal(long nanos) {
    return new Scripted(Status.OPTIMAL, 7, nanos);
  }

  private record Scripted(Status status, double objective, long nanos) implements Outcome, Profile {
    @Override
    public Residuals residuals() {
      return new Residuals(0, 0, 0);
    }

    @Override
    public Profile profile() {
      return this;
    }

    @Override
    public List<StageProfile> stages() {
      return List.of();
    }

    @Override
    public StageProfile stage(Stage stage) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String switchReason() {
      return "";
    }

    @Override
    public String kernel() {
      return "plain";
    }
  }
}
