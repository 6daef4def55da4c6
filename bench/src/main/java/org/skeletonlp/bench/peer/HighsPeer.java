package org.skeletonlp.bench.peer;

import com.sun.jna.Pointer;
import java.time.Duration;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/** HiGHS through its C interface, on a model that it has already loaded. */
final class HighsPeer implements Peer {
  private static final int BY_COLUMNS = 1;
  private static final int ERROR = -1;

  static {
    Bundled.bind(HighsPeer.class, "libhighs.so.1", "Highs_");
  }

  private final Duration cap;

  HighsPeer(Duration cap) {
    this.cap = cap;
  }

  /** Presolve finds nothing in a dense problem, and takes most of the time. */
  @Override
  public Model load(DenseLp lp) {
    return load(lp.toProgram(), "off");
  }

  @Override
  public Model load(LinearProgram program) {
    return load(program, "choose");
  }

  private Model load(LinearProgram program, String presolve) {
    Columns lp = new Columns(program);
    Pointer highs = create();
    setBoolOptionValue(highs, "output_flag", 0);
    setIntOptionValue(highs, "threads", 1);
    setStringOptionValue(highs, "presolve", presolve);
    setDoubleOptionValue(highs, "time_limit", cap.toMillis() / 1e3);
    int passed =
        passLp(
            highs,
            program.columns(),
            program.rows(),
            lp.values.length,
            BY_COLUMNS,
            lp.sense,
            lp.constant,
            lp.costs,
            lp.lower,
            lp.upper,
            lp.rowLower,
            lp.rowUpper,
            lp.starts,
            lp.rows,
            lp.values);
    return new Model() {
      @Override
      public Answer solve() {
        if (passed == ERROR || run(highs) == ERROR) {
          return Answer.without(Status.IMPRECISE);
        }
        return switch (getModelStatus(highs)) {
          case 7 -> Answer.optimal(getObjectiveValue(highs));
          case 8 -> Answer.without(Status.INFEASIBLE);
          case 10 -> Answer.without(Status.UNBOUNDED);
          case 13 -> Answer.without(Status.LIMIT_REACHED);
          default -> Answer.without(Status.IMPRECISE);
        };
      }

      @Override
      public void close() {
        destroy(highs);
      }
    };
  }

  private static native Pointer create();

  private static native void destroy(Pointer highs);

  private static native int setBoolOptionValue(Pointer highs, String name, int value);

  private static native int setIntOptionValue(Pointer highs, String name, int value);

  private static native int setDoubleOptionValue(Pointer highs, String name, double value);

  private static native int setStringOptionValue(Pointer highs, String name, String value);

  private static native int passLp(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double constant,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values);

  private static native int run(Pointer highs);

  private static native int getModelStatus(Pointer highs);

  private static native double getObjectiveValue(Pointer highs);
}
