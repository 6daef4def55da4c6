package org.skeletonlp.cli.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.hybrid.SolveListener;
import org.skeletonlp.model.Stage;

/** Keeps what a report draws of a solve, in bounded memory however many events there are. */
public final class History implements SolveListener {
  static final int MOST_POINTS = 1000;

  /** The objective after a number of steps: descents, ascents, pivots and passes. */
  public record Point(long step, Stage stage, double objective) {}

  private final List<Point> points = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private @Nullable Point last;
  private long steps;
  private long objectivesSeen;
  private long stride = 1;
  private long levelChanges;
  private OptionalLong switchover = OptionalLong.empty();

  @Override
  public void onEvent(SolveEvent event) {
    switch (event.kind()) {
      case DESCENT, ASCENT -> {
        steps++;
        if (levels.isEmpty()) {
          levels.add(event.level() + (event.kind() == SolveEvent.Kind.DESCENT ? 1 : -1));
        }
        if (levelChanges++ < MOST_POINTS) {
          levels.add(event.level());
        }
      }
      case PIVOT, PASS -> steps++;
      case SWITCHOVER -> switchover = OptionalLong.of(switchover.orElse(steps));
      default -> {}
    }
    if (Double.isFinite(event.objective())) {
      add(new Point(steps, event.stage(), event.objective()));
    }
  }

  /** The objective at evenly spaced events, with the first and the last. */
  public List<Point> objectives() {
    List<Point> all = new ArrayList<>(points);
    if (last != null && !last.equals(all.get(all.size() - 1))) {
      all.add(last);
    }
    return all;
  }

  /** The skeleton's level at the start, and after each of its first descents and ascents. */
  public List<Integer> levels() {
    return List.copyOf(levels);
  }

  public long levelChanges() {
    return levelChanges;
  }

  /** The step at which the skeleton first handed over, or was skipped. */
  public OptionalLong switchover() {
    return switchover;
  }

  private void add(Point point) {
    last = point;
    if (objectivesSeen++ % stride != 0) {
      return;
    }
    if (points.size() == MOST_POINTS) {
      for (int i = 0; i < MOST_POINTS / 2; i++) {
        points.set(i, points.get(2 * i));
      }
      points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
      stride *= 2;
    }
    points.add(point);
  }
}
