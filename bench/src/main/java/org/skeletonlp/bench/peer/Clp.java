package org.skeletonlp.bench.peer;

import com.sun.jna.Pointer;
import java.time.Duration;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.model.Status;

/** The functions of CLP's C interface that the peers use. */
final class Clp {
  static {
    Bundled.bind(Clp.class, "libClp.so.1", "Clp_");
  }

  private Clp() {}

  /** An empty model that prints nothing. The caller deletes it. */
  static Pointer quietModel(Duration cap) {
    Pointer model = newModel();
    setLogLevel(model, 0);
    setMaximumSeconds(model, cap.toMillis() / 1e3);
    return model;
  }

  static Answer answer(Pointer model, double constant) {
    return switch (status(model)) {
      case 0 -> Answer.optimal(objectiveValue(model) + constant);
      case 1 -> Answer.without(Status.INFEASIBLE);
      case 2 -> Answer.without(Status.UNBOUNDED);
      case 3 -> Answer.without(Status.LIMIT_REACHED);
      default -> Answer.without(Status.IMPRECISE);
    };
  }

  private static native Pointer newModel();

  static native void deleteModel(Pointer model);

  private static native void setLogLevel(Pointer model, int level);

  private static native void setMaximumSeconds(Pointer model, double seconds);

  static native void setOptimizationDirection(Pointer model, double sense);

  static native void scaling(Pointer model, int mode);

  static native void loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] indices,
      double[] values,
      double[] lower,
      double[] upper,
      double[] costs,
      double[] rowLower,
      double[] rowUpper);

  static native void addColumns(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      double[] costs,
      int[] starts,
      int[] indices,
      double[] values);

  static native int initialSolve(Pointer model);

  static native int dual(Pointer model, int valuesPass);

  static native int primal(Pointer model, int valuesPass);

  private static native int status(Pointer model);

  private static native double objectiveValue(Pointer model);

  static native Pointer dualRowSolution(Pointer model);
}
