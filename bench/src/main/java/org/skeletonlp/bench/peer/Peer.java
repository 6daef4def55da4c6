package org.skeletonlp.bench.peer;

import java.time.Duration;
import java.util.List;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;

/** Another solver, on one thread and with a cap on the time of each solve. */
public interface Peer {
  /** Not a solver of its own, so no target is measured against it. */
  String SIFTING = "clp-sifting";

  List<String> ALL = List.of("ojalgo", "commons-math", "clp", "glop", "highs", SIFTING);

  /** The peers that take bounds and sparse models. */
  List<String> GENERAL = List.of("highs", "clp", "glop", "ojalgo");

  /** The peers in native code, whose solve call is timed apart from loading the model. */
  List<String> NATIVE = List.of("clp", "glop", "highs");

  /** A model in the peer's own form, which is solved once. */
  interface Model extends AutoCloseable {
    Answer solve();

    @Override
    default void close() {}
  }

  static Peer named(String name, Duration cap) {
    return switch (name) {
      case "ojalgo" -> new OjAlgoPeer(cap);
      case "commons-math" -> new CommonsMathPeer(cap);
      case "clp", "glop", "highs" -> new OrToolsPeer(name, cap);
      case SIFTING -> new ClpSifting(cap);
      default -> throw new IllegalArgumentException("'" + name + "' is none of the peers " + ALL);
    };
  }

  Model load(DenseLp lp);

  default Model load(LinearProgram program) {
    throw new IllegalArgumentException("this peer takes only dense problems in standard form");
  }
}
