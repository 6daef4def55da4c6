package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.bench.measure.ColdStartBenchmark;
import org.skeletonlp.bench.measure.CommandBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Shape;

/** The parts that start a JVM for every round. */
final class StartParts {
  private static final int HEAP_MEGABYTES = 512;

  /** A Netlib model of 305 rows. */
  private static final String USUAL_MODEL = "bandm.";

  private StartParts() {}

  static List<Session> cold(Selection selection) {
    List<List<Case>> heats = new ArrayList<>();
    for (Shape shape : selection.shapesOr(List.of(Shapes.SMALL))) {
      heats.add(firstSolves(shape, 1, 3));
      heats.add(firstSolves(shape, 100, 9));
    }
    return List.of(Session.of(HEAP_MEGABYTES, List.of(), heats));
  }

  private static List<Case> firstSolves(Shape shape, int solves, int rounds) {
    return ColdStartBenchmark.SOLVERS.stream()
        .map(solver -> new Case(Key.coldStart(solver, shape, solves), once(0, rounds)))
        .toList();
  }

  static List<Session> command(Selection selection) {
    List<FileParts.Model> models =
        selection.models().isEmpty()
            ? FileParts.netlibModels(selection.data().orElseThrow()).stream()
                .filter(model -> model.file().toFile().getName().startsWith(USUAL_MODEL))
                .toList()
            : FileParts.chosenModels(selection);
    return List.of(
        Session.of(
            HEAP_MEGABYTES,
            List.of(),
            models.stream().map(model -> commands(model, selection)).toList()));
  }

  private static List<Case> commands(FileParts.Model model, Selection selection) {
    List<Key> keys = new ArrayList<>();
    keys.add(Key.command(CommandBenchmark.CURRENT, model.file()));
    keys.add(Key.command(CommandBenchmark.UNCACHED, model.file()));
    selection
        .release()
        .ifPresent(
            folder -> keys.add(Key.command(Peer.RELEASE, model.file()).with("folder", folder)));
    // The first round builds a launcher whose sources have changed.
    return keys.stream()
        .map(key -> new Case(key.with("expected", model.expected()), once(1, 6)))
        .toList();
  }

  /** One invocation a round. */
  private static Pace once(int warmUps, int rounds) {
    return Pace.of(warmUps, rounds, 1).allowing(300_000);
  }
}
