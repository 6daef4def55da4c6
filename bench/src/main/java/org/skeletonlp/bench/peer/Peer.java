package org.skeletonlp.bench.peer;

import java.time.Duration;
import java.util.List;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;

/** Another solver, on one thread and with a cap on the time of each solve. */
public interface Peer {
  /** A loop around CLP, for the standard form. */
  String SIFTING = "clp-sifting";

  /** CLP's dual simplex alone, which is often faster on dense problems than its default call. */
  String CLP_DUAL = "clp-dual";

  /** {@link Sdlp}, which has a benchmark of its own. */
  String SDLP = "sdlp";

  /** A {@link Release} of this library, which has benchmarks of its own. */
  String RELEASE = "release";

  /** Those that {@link #named} knows. */
  List<String> ALL = List.of("ojalgo", "commons-math", "clp", CLP_DUAL, "glop", "highs", SIFTING);

  List<String> STANDARD_FORM_ONLY = List.of("commons-math", SIFTING);

  /** The peers that take bounds and sparse models. */
  List<String> GENERAL = List.of("highs", "clp", "glop", "ojalgo");

  /** The peers in native code, whose solve call is timed apart from loading the model. */
  List<String> NATIVE = List.of("clp", CLP_DUAL, "glop", "highs");

  /** A model in the peer's own form, which is solved once. */
  interface Model extends AutoCloseable {
    Answer solve();

    @Override
    default void close() {}
  }

  /** Whether the peer runs on this system. */
  static boolean isAvailable(String name) {
    if (Quantreg.METHODS.contains(name)) {
      return Quantreg.isInstalled();
    }
    return Bundled.REACHABLE || !(name.equals(SIFTING) || name.equals(CLP_DUAL));
  }

  static Peer named(String name, Duration cap) {
    return switch (name) {
      case "ojalgo" -> new OjAlgoPeer(cap);
      case "commons-math" -> new CommonsMathPeer(cap);
      case "clp" -> Bundled.REACHABLE ? new ClpPeer(cap, false) : new OrToolsPeer(name, cap);
      case CLP_DUAL -> new ClpPeer(cap, true);
      case "glop" -> new OrToolsPeer(name, cap);
      case "highs" -> Bundled.REACHABLE ? new HighsPeer(cap) : new OrToolsPeer(name, cap);
      case SIFTING -> new ClpSifting(cap);
      default -> throw new IllegalArgumentException("'" + name + "' is none of the peers " + ALL);
    };
  }

  Model load(DenseLp lp);

  default Model load(LinearProgram program) {
    throw new IllegalArgumentException("this peer takes only dense problems in standard form");
  }
}
