package org.skeletonlp.bench.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.PeerFileBenchmark;
import org.skeletonlp.bench.measure.ReleaseFileBenchmark;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;

/** The Netlib models' times, from one run. A solver is a peer's name, or {@link #OURS}. */
final class Netlib {
  static final String OURS = SolveTables.OURS;

  private static final double SHIFT_MICROS = 10_000;

  private final Run run;
  private final List<String> models;

  Netlib(Results all) {
    Results results = all.of(Part.NETLIB);
    List<Key> peers =
        Stream.concat(
                results.keys(PeerFileBenchmark.class), results.keys(ReleaseFileBenchmark.class))
            .toList();
    // By the peers' results alone, so that a failure of ours cannot bring back an older run.
    run = results.comparing(peers);
    models = Results.values(run.figures().keySet().stream(), "model");
  }

  List<String> models() {
    return models;
  }

  Optional<Figure> find(String solver, String model) {
    return run.find(solver.equals(OURS) ? Key.file(model) : Key.peerFile(solver, model));
  }

  long count(String solver, Predicate<Figure> wanted) {
    return models.stream().flatMap(model -> find(solver, model).stream()).filter(wanted).count();
  }

  /** A peer is charged only the time that it took, whatever its answer; we need a right one. */
  double micros(String solver, String model) {
    return solver.equals(OURS)
        ? find(solver, model).map(Figure::micros).orElse(Double.POSITIVE_INFINITY)
        : find(solver, model).map(Figure::measured).orElse(Double.NaN);
  }

  double mean(String solver) {
    return Means.shiftedGeometric(
        models.stream().mapToDouble(m -> micros(solver, m)), SHIFT_MICROS);
  }

  /** Unshifted, so that a small model counts as much as a large one. */
  double plainMean(String solver) {
    return Means.geometric(models.stream().mapToDouble(m -> micros(solver, m)));
  }

  double meanOver(String peer) {
    return mean(OURS) / mean(peer);
  }

  double overClp(String model) {
    return micros(OURS, model) / micros("clp", model);
  }

  double overHighs(String model) {
    return micros(OURS, model) / micros("highs", model);
  }

  double worstOverHighs() {
    return models.stream().mapToDouble(this::overHighs).max().orElse(Double.NaN);
  }
}
