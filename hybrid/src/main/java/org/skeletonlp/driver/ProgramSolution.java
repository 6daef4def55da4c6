package org.skeletonlp.driver;

import java.util.Optional;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.method.ranging.BasisRanging;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.ExactSolution;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Ranging;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.observe.ProfileRecord;

/**
 * A solution that stores only the non-zeros, and derives the rest when asked. The one that an
 * engine returns is a view, which its next solve overwrites.
 */
public final class ProgramSolution implements Solution {

  private static final Ruling NO_RULING = new Ruling();
  private static final ProfileRecord NO_PROFILE = new ProfileRecord();

  private ProgramData program = ProgramData.EMPTY;
  private Ruling ruling = NO_RULING;
  private ProfileRecord profile = NO_PROFILE;

  /** Stops the owner of the program's storage from overwriting it. */
  private final Runnable keepProgram;

  ProgramSolution(Runnable keepProgram) {
    this.keepProgram = keepProgram;
  }

  void show(ProgramData solved, Ruling result, ProfileRecord work) {
    program = solved;
    ruling = result;
    profile = work;
  }

  /** Lets go of the caller's program. */
  void release() {
    show(ProgramData.EMPTY, NO_RULING, NO_PROFILE);
  }

  @Override
  public Solution copy() {
    keepProgram.run();
    ProgramSolution copy = new ProgramSolution(() -> {});
    copy.show(program, ruling.copy(program.rows()), profile.copy());
    return copy;
  }

  @Override
  public Status status() {
    return ruling.status();
  }

  @Override
  public double objective() {
    return ruling.objective(program.sense());
  }

  @Override
  public Residuals residuals() {
    return ruling.residuals();
  }

  @Override
  public double infeasibility() {
    return ruling.infeasibility();
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public double[] primal() {
    return primal(new double[program.columns()]);
  }

  @Override
  public double[] primal(double[] into) {
    return ruling.answer().point.expand(Checks.length("the array for x", into, program.columns()));
  }

  @Override
  public double[] dual() {
    return dual(new double[program.rows()]);
  }

  @Override
  public double[] dual(double[] into) {
    Checks.length("the array for the duals", into, program.rows());
    System.arraycopy(ruling.answer().dual, 0, into, 0, into.length);
    return into;
  }

  @Override
  public double value(String variable) {
    int j = columnNamed(program, variable);
    Entries point = ruling.answer().point;
    for (int k = 0; k < point.count; k++) {
      if (point.index[k] == j) {
        return point.value[k];
      }
    }
    return 0;
  }

  @Override
  public double[] rowActivities() {
    return ruling.answer().activities(program);
  }

  @Override
  public double[] reducedCosts() {
    double[] reduced = new double[program.columns()];
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = program.cost(j) - program.matrix().dot(j, ruling.answer().dual);
    }
    for (int p = 0; ruling.answer().hasBasis && p < program.rows(); p++) {
      if (ruling.answer().basic[p] >= 0 && status() == Status.OPTIMAL) {
        reduced[ruling.answer().basic[p]] = 0;
      }
    }
    return reduced;
  }

  @Override
  public double[] farkas() {
    requireFarkas(status());
    return dual();
  }

  @Override
  public double[] ray() {
    requireRay(status());
    return ruling.answer().ray.expand(new double[program.columns()]);
  }

  @Override
  public Optional<Basis> basis() {
    return Optional.ofNullable(ruling.answer().basis(program));
  }

  @Override
  public Ranging ranging() {
    requireOptimum(status(), "ranging");
    if (!ruling.answer().hasBasis) {
      throw new IllegalStateException(
          "ranging needs a basis, and the skeleton finished without one; use another policy");
    }
    keepProgram.run();
    return new BasisRanging(program, ruling.answer());
  }

  @Override
  public Optional<ExactSolution> exact() {
    return Optional.ofNullable(ruling.proof()).map(proof -> new ProvedSolution(status(), proof));
  }

  static int columnNamed(ProgramData program, String variable) {
    int j = program.names().columnIndex(variable, program.columns());
    if (j < 0) {
      throw new IllegalArgumentException("no variable is named '" + variable + "'");
    }
    return j;
  }

  static void requireOptimum(Status status, String what) {
    require(status, Status.OPTIMAL, what);
  }

  static void requireFarkas(Status status) {
    require(status, Status.INFEASIBLE, "a Farkas vector");
  }

  static void requireRay(Status status) {
    require(status, Status.UNBOUNDED, "a ray");
  }

  private static void require(Status status, Status needed, String what) {
    if (status != needed) {
      throw new IllegalStateException(
          what + " needs the status " + needed + ", but the status is " + status);
    }
  }

  @Override
  public String toString() {
    return "Solution[" + status() + ", objective " + objective() + "]";
  }
}
