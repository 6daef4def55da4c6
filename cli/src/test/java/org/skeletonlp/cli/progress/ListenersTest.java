package org.skeletonlp.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.model.Stage;

class ListenersTest {
  private record Event(
      Kind kind,
      Stage stage,
      long nanos,
      long iteration,
      int level,
      double objective,
      String detail)
      implements SolveEvent {}

  private static Event pivot(long millis, double objective) {
    return new Event(SolveEvent.Kind.PIVOT, Stage.SIMPLEX, millis * 1_000_000, 7, 0, objective, "");
  }

  @Test
  void theProgressLineWaitsIsRedrawnSeldomAndIsWiped() {
    StringWriter screen = new StringWriter();
    try (ProgressLine line = new ProgressLine(new PrintWriter(screen))) {
      line.onEvent(pivot(10, 111));
      assertThat(screen.toString()).isEmpty();
      line.onEvent(pivot(600, 222));
      line.onEvent(pivot(601, 333));
      assertThat(screen.toString()).contains("simplex", "222").doesNotContain("333", "\n");
    }
    assertThat(screen.toString()).containsPattern("\r {30,}\r$");
  }

  @Test
  void theLadderStartsAtTheLevelAboveTheFirstDescent() {
    History history = new History();
    history.onEvent(new Event(SolveEvent.Kind.DESCENT, Stage.SKELETON, 0, 0, 2, Double.NaN, ""));
    history.onEvent(new Event(SolveEvent.Kind.ASCENT, Stage.SKELETON, 0, 0, 3, Double.NaN, ""));
    assertThat(history.levels()).containsExactly(3, 2, 3);
  }

  @Test
  void aLongHistoryIsThinnedAndKeepsItsEnds() {
    History history = new History();
    for (int step = 0; step <= 123_457; step++) {
      history.onEvent(pivot(step, -step));
    }
    assertThat(history.objectives())
        .hasSizeBetween(History.MOST_POINTS / 2, History.MOST_POINTS + 1)
        .map(History.Point::objective)
        .startsWith(0.0)
        .endsWith(-123_457.0);
  }
}
