package org.skeletonlp.problems.host;

import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.problems.Solver;

/**
 * What a solver lends to one solve of a problem that has a method of its own: its kernel, its
 * limits and its observers. The solve starts in the first stage.
 */
public interface Host {
  Kernel kernel();

  Control control();

  /** The solver of linear programs, with what is left of the time limit. */
  Solver solver();

  /** Starts the stage of the simplex, in whose place the named method runs. */
  void run(String method);

  void enter(Stage stage);

  /** Ends the solve with this objective. */
  Profile end(double objective);
}
