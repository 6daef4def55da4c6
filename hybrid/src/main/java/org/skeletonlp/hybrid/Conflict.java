package org.skeletonlp.hybrid;

import java.util.List;
import org.skeletonlp.model.LinearProgram;

/**
 * Rows and variable bounds that cannot all hold, whatever becomes of the rest of their program.
 * Immutable. Only the library implements this.
 */
public interface Conflict {
  /** Returns the names of the rows, in the program's order. */
  List<String> rows();

  /** Returns the names of the variables whose bounds take part, in the program's order. */
  List<String> bounds();

  /**
   * Returns whether the set was shown to be irreducible: feasible without any one member. It is
   * proved infeasible either way. A limit, an interrupt or an imprecise solve leaves this false.
   */
  boolean isMinimal();

  /**
   * Returns the conflict as a program with no objective. It has these rows and their variables,
   * under the same names, and every bound that takes no part is infinite.
   */
  LinearProgram program();
}
