package org.skeletonlp.bench.peer;

import com.sun.jna.Pointer;
import java.time.Duration;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;

/**
 * CLP, called as a C++ program calls it, on a model that it has already loaded.
 *
 * @param bareDual whether to go straight to the dual simplex, without presolve or a choice of
 *     method
 */
record ClpPeer(Duration cap, boolean bareDual) implements Peer {
  @Override
  public Model load(DenseLp lp) {
    return load(lp.toProgram());
  }

  @Override
  public Model load(LinearProgram program) {
    Columns lp = new Columns(program);
    Pointer model = Clp.quietModel(cap);
    Clp.loadProblem(
        model,
        program.columns(),
        program.rows(),
        lp.starts,
        lp.rows,
        lp.values,
        lp.lower,
        lp.upper,
        lp.costs,
        lp.rowLower,
        lp.rowUpper);
    Clp.setOptimizationDirection(model, lp.sense);
    return new Model() {
      @Override
      public Answer solve() {
        if (bareDual) {
          Clp.dual(model, 0);
        } else {
          Clp.initialSolve(model);
        }
        return Clp.answer(model, lp.constant);
      }

      @Override
      public void close() {
        Clp.deleteModel(model);
      }
    };
  }
}
