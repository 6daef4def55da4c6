package org.skeletonlp.hybrid;

import java.util.List;
import java.util.Optional;

/** Why a program has no optimum, by name. Immutable. Only the library implements this. */
public interface Explanation {
  /** Returns rows and bounds that cannot all hold. There are none unless it is infeasible. */
  Optional<Conflict> conflict();

  /** Returns the variables that move along the ray. There are none unless it is unbounded. */
  List<String> rayVariables();
}
