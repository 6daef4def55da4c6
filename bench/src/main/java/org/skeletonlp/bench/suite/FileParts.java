package org.skeletonlp.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.WarmStartBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.ModelFile;

/** The parts that solve models from files. */
final class FileParts {
  private static final int HEAP_MEGABYTES = 2048;

  /**
   * HiGHS and CLP are the yardsticks, so they run to the end. The others would take many minutes.
   */
  private static final Map<String, Integer> NETLIB_CAP_MILLIS = Map.of("glop", 2000, "ojalgo", 500);

  private static final int CAP_MILLIS = 60_000;
  private static final int WARM_UP_MODELS = 24;
  private static final int SMALLEST_CASES = 12;

  record Model(Path file, String expected) {}

  private FileParts() {}

  static List<Session> netlib(Selection selection) {
    List<Model> models = netlibModels(selection.data().orElseThrow());
    Pace pace = Pace.of(0, 3, 5).allowing(200);
    List<List<Case>> heats =
        models.stream().map(model -> heat(model, selection, NETLIB_CAP_MILLIS, pace)).toList();
    List<Case> warmUp =
        models.stream()
            .sorted(Comparator.comparingLong(model -> model.file.toFile().length()))
            .limit(WARM_UP_MODELS)
            .flatMap(m -> heat(m, selection, NETLIB_CAP_MILLIS, Pace.of(1, 0, 100)).stream())
            .filter(c -> selection.admits(c.key()) && !Peer.NATIVE.contains(c.key().get("peer")))
            .toList();
    // The smallest take the dense route, whose vector code needs seconds of them to be compiled.
    Stream<Case> smallest =
        warmUp.stream().limit(SMALLEST_CASES).map(c -> new Case(c.key(), Pace.of(1, 0, 700)));
    return List.of(
        Session.of(HEAP_MEGABYTES, Stream.concat(warmUp.stream(), smallest).toList(), heats));
  }

  static List<Session> models(Selection selection) {
    Pace pace = Pace.of(5, 5, 400).allowing(10_000);
    List<List<Case>> heats =
        chosenModels(selection).stream()
            .map(model -> heat(model, selection, Map.of(), pace))
            .toList();
    return List.of(Session.of(HEAP_MEGABYTES, List.of(), heats));
  }

  /** Only pivots count here, so one solve is enough. */
  static List<Session> warm(Selection selection) {
    List<Path> files = new ArrayList<>(selection.models());
    selection.data().ifPresent(data -> netlibModels(data).forEach(model -> files.add(model.file)));
    List<List<Case>> heats =
        files.stream()
            .map(file -> Key.of(WarmStartBenchmark.class).with("model", file))
            .map(key -> List.of(new Case(key, Pace.of(0, 1, 1))))
            .toList();
    return List.of(Session.of(HEAP_MEGABYTES, List.of(), heats));
  }

  private static List<Case> heat(
      Model model, Selection selection, Map<String, Integer> caps, Pace pace) {
    List<Key> keys = new ArrayList<>();
    for (String policy : selection.policiesOr(List.of("default"))) {
      selection.solverKernels().stream()
          .map(kernel -> Key.file(model.file).with("policy", policy).with("kernel", kernel))
          .forEach(key -> keys.add(key.with("cap", CAP_MILLIS)));
    }
    selection
        .release()
        .ifPresent(
            folder -> keys.add(Key.peerFile(Peer.RELEASE, model.file).with("folder", folder)));
    for (String peer : Peer.GENERAL) {
      keys.add(Key.peerFile(peer, model.file).with("cap", caps.getOrDefault(peer, CAP_MILLIS)));
    }
    return keys.stream().map(key -> new Case(key.with("expected", model.expected), pace)).toList();
  }

  static List<Model> chosenModels(Selection selection) {
    return selection.models().stream().map(file -> new Model(file, ModelFile.PROVE)).toList();
  }

  static List<Model> netlibModels(Path data) {
    Path list = data.resolve("expected.tsv");
    List<Model> models = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(list)) {
        String[] cells = line.split("\t", -1);
        if (line.startsWith("netlib/") && cells.length >= 3) {
          models.add(new Model(data.resolve(cells[0]), cells[1] + " " + cells[2]));
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + list + ", which lists the models", e);
    }
    if (models.isEmpty()) {
      throw new IllegalArgumentException(
          list + " has no line of a file under netlib/, a status and an objective");
    }
    return models;
  }
}
