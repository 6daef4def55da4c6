package org.skeletonlp.bench.peer;

import java.time.Duration;
import java.util.Arrays;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;

/** ojAlgo. Dense problems go straight to its solver, which is faster than through its model. */
final class OjAlgoPeer implements Peer {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
    org.ojalgo.OjAlgoUtils.limitThreadsTo(1);
  }

  private final Duration cap;
  private final Optimisation.Options options = new Optimisation.Options();

  OjAlgoPeer(Duration cap) {
    this.cap = cap;
    options.time_abort = cap.toMillis();
    options.time_suffice = cap.toMillis();
  }

  @Override
  public Model load(DenseLp lp) {
    if (lp.inequalities()) {
      return load(lp.toProgram());
    }
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(lp.c()).equalities(RawStore.wrap(lp.a()), ArrayR064.wrap(lp.b()));
    if (!lp.isStandardForm()) {
      builder.lower(lp.lower()).upper(lp.upper());
    }
    return () -> {
      long start = System.nanoTime();
      return answer(builder.build(options).solve(), 0, start);
    };
  }

  @Override
  public Model load(LinearProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel(options);
    Expression[] rows = new Expression[program.rows()];
    Arrays.setAll(
        rows,
        i -> bound(model.addExpression(), program.rowLowerBound(i), program.rowUpperBound(i)));
    for (int j = 0; j < program.columns(); j++) {
      Variable x = bound(model.addVariable(), program.lowerBound(j), program.upperBound(j));
      x.weight(program.cost(j));
      program.forEachInColumn(j, (row, value) -> rows[row].set(x, value));
    }
    return () -> {
      long start = System.nanoTime();
      Optimisation.Result result =
          program.sense() == Sense.MINIMIZE ? model.minimise() : model.maximise();
      return answer(result, program.objectiveConstant(), start);
    };
  }

  private static <T extends ModelEntity<T>> T bound(T entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
    return entity;
  }

  /** Its state does not tell a time-out from a result, so the clock does. */
  private Answer answer(Optimisation.Result result, double constant, long start) {
    if (System.nanoTime() - start >= cap.toNanos()) {
      return Answer.without(Status.LIMIT_REACHED);
    }
    if (result.getState().isOptimal()) {
      return Answer.optimal(result.getValue() + constant);
    }
    return Answer.without(
        switch (result.getState()) {
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNBOUNDED -> Status.UNBOUNDED;
          default -> Status.IMPRECISE;
        });
  }
}
