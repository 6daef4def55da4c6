package org.skeletonlp.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import java.util.Arrays;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;

/** A solver through OR-Tools, whose solve call first converts the model for it. */
record OrToolsPeer(String name, Duration cap) implements Peer {
  static {
    Loader.loadNativeLibraries();
  }

  @Override
  public Model load(DenseLp lp) {
    return load(lp.toProgram());
  }

  @Override
  public Model load(LinearProgram program) {
    return owning(loaded(message(program)));
  }

  private static MPModelProto.Builder message(LinearProgram program) {
    MPModelProto.Builder model =
        MPModelProto.newBuilder()
            .setMaximize(program.sense() == Sense.MAXIMIZE)
            .setObjectiveOffset(program.objectiveConstant());
    MPConstraintProto.Builder[] rows = new MPConstraintProto.Builder[program.rows()];
    Arrays.setAll(rows, i -> addRow(model, program.rowLowerBound(i), program.rowUpperBound(i)));
    for (int j = 0; j < program.columns(); j++) {
      int column = j;
      addVariable(model, program.cost(j), program.lowerBound(j), program.upperBound(j));
      program.forEachInColumn(j, (i, value) -> rows[i].addVarIndex(column).addCoefficient(value));
    }
    return model;
  }

  private MPSolver loaded(MPModelProto.Builder model) {
    MPSolver solver = newSolver();
    String error = solver.loadModelFromProto(model.build());
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalArgumentException(name + " refused the model: " + error);
    }
    return solver;
  }

  private Model owning(MPSolver solver) {
    return new Model() {
      @Override
      public Answer solve() {
        return OrToolsPeer.this.solve(solver);
      }

      @Override
      public void close() {
        solver.delete();
      }
    };
  }

  private MPSolver newSolver() {
    MPSolver solver = MPSolver.createSolver(name.equals("highs") ? "HIGHS_LP" : name);
    solver.suppressOutput();
    solver.setTimeLimit(cap.toMillis());
    if (name.equals("highs")) {
      solver.setSolverSpecificParametersAsString("threads=1\noutput_flag=false");
    }
    return solver;
  }

  private Answer solve(MPSolver solver) {
    long start = System.nanoTime();
    return switch (status(solver)) {
      case OPTIMAL -> Answer.optimal(solver.objective().value());
      case INFEASIBLE -> Answer.without(Status.INFEASIBLE);
      case UNBOUNDED -> Answer.without(Status.UNBOUNDED);
      default -> {
        // Each reports its time limit in another way, and some stop a little early.
        boolean late = System.nanoTime() - start > 0.8 * cap.toNanos();
        yield Answer.without(late ? Status.LIMIT_REACHED : Status.IMPRECISE);
      }
    };
  }

  private static MPSolver.ResultStatus status(MPSolver solver) {
    try {
      return solver.solve();
    } catch (IllegalArgumentException unknownStatus) {
      // HiGHS ends at its time limit with a status that the Java binding lacks.
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }

  private static void addVariable(
      MPModelProto.Builder model, double cost, double lower, double upper) {
    model
        .addVariableBuilder()
        .setObjectiveCoefficient(cost)
        .setLowerBound(lower)
        .setUpperBound(upper);
  }

  private static MPConstraintProto.Builder addRow(
      MPModelProto.Builder model, double lower, double upper) {
    return model.addConstraintBuilder().setLowerBound(lower).setUpperBound(upper);
  }
}
