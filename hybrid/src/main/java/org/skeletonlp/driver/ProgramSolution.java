package org.skeletonlp.driver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.judge.Findings;
import org.skeletonlp.method.ranging.BasisRanging;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Ranging;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.observe.ProfileRecord;
import org.skeletonlp.transform.presolve.FarBounds;

/**
 * A solution that stores only the non-zeros, and derives the rest when asked. The one that an
 * engine returns is a view, which its next solve overwrites.
 */
public final class ProgramSolution implements Solution {
  static final ProgramData NOTHING =
      ProgramData.standardForm(new double[0][], new double[0], new double[0]);

  private final ProfileRecord profile;
  private ProgramData program = NOTHING;
  private Checked checked = new Checked();

  ProgramSolution(ProfileRecord profile) {
    this.profile = profile;
  }

  private ProgramSolution(ProgramSolution view) {
    profile = view.profile.copy();
    program = view.program;
    checked.copyOf(view.checked, program.rows());
  }

  void show(ProgramData solved, Checked result) {
    program = solved;
    checked = result;
  }

  /** Returns a copy that no later solve changes. */
  public Solution detach() {
    return new ProgramSolution(this);
  }

  @Override
  public Status status() {
    return checked.answer.status;
  }

  @Override
  public double objective() {
    return switch (status()) {
      case INFEASIBLE -> Double.NaN;
      case UNBOUNDED -> -program.objective().sign() * Double.POSITIVE_INFINITY;
      default -> checked.findings.objective;
    };
  }

  @Override
  public Residuals residuals() {
    Findings findings = checked.findings;
    return new Residuals(findings.primalResidual, findings.dualResidual, findings.gap);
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
    return checked.answer.point.expand(Checks.length("the array for x", into, program.columns()));
  }

  @Override
  public double[] dual() {
    return dual(new double[program.rows()]);
  }

  @Override
  public double[] dual(double[] into) {
    Checks.length("the array for the duals", into, program.rows());
    System.arraycopy(checked.answer.dual, 0, into, 0, into.length);
    return into;
  }

  @Override
  public double value(String variable) {
    int j = program.names().columnIndex(variable, program.columns());
    if (j < 0) {
      throw new IllegalArgumentException("no variable is named '" + variable + "'");
    }
    Entries point = checked.answer.point;
    for (int k = 0; k < point.count; k++) {
      if (point.index[k] == j) {
        return point.value[k];
      }
    }
    return 0;
  }

  @Override
  public double[] rowActivities() {
    double[] activities = new double[program.rows()];
    double[] terms = new double[program.rows()];
    Entries point = checked.answer.point;
    for (int k = 0; k < point.count; k++) {
      program.matrix().accumulate(point.index[k], point.value[k], activities, terms);
    }
    return activities;
  }

  @Override
  public double[] reducedCosts() {
    double[] reduced = new double[program.columns()];
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = program.cost(j) - program.matrix().dot(j, checked.answer.dual);
    }
    for (int p = 0; checked.answer.hasBasis && p < program.rows(); p++) {
      if (checked.answer.basic[p] >= 0 && status() == Status.OPTIMAL) {
        reduced[checked.answer.basic[p]] = 0;
      }
    }
    return reduced;
  }

  @Override
  public double[] farkas() {
    require(status(), Status.INFEASIBLE, "a Farkas vector");
    return dual();
  }

  @Override
  public double[] ray() {
    require(status(), Status.UNBOUNDED, "a ray");
    return checked.answer.ray.expand(new double[program.columns()]);
  }

  @Override
  public Optional<Basis> basis() {
    Answer answer = checked.answer;
    if (!answer.hasBasis) {
      return Optional.empty();
    }
    int rows = program.rows();
    boolean standard = program.bounds().isNonNegative();
    for (int i = 0; standard && i < rows; i++) {
      standard = answer.basic[i] >= 0 && program.rowLowerBound(i) == program.rowUpperBound(i);
    }
    if (standard) {
      return Optional.of(Basis.ofColumns(program, Arrays.copyOf(answer.basic, rows)));
    }
    BitSet basic = new BitSet();
    for (int p = 0; p < rows; p++) {
      basic.set(answer.basic[p] < 0 ? ~answer.basic[p] : rows + answer.basic[p]);
    }
    double[] x = primal();
    double[] activities = rowActivities();
    return Optional.of(
        Basis.of(
            x.length,
            j -> basic.get(rows + j) ? BasisStatus.BASIC : resting(program.bounds(), j, x[j]),
            rows,
            i ->
                basic.get(i) ? BasisStatus.BASIC : resting(program.rowBounds(), i, activities[i])));
  }

  private static BasisStatus resting(Bounds bounds, int k, double value) {
    if (FarBounds.restsAtZero(bounds, k, value)) {
      return BasisStatus.FREE;
    }
    if (bounds.lower(k) < bounds.upper(k) && bounds.upper(k) - value < value - bounds.lower(k)) {
      return BasisStatus.AT_UPPER;
    }
    return Double.isInfinite(bounds.lower(k)) ? BasisStatus.FREE : BasisStatus.AT_LOWER;
  }

  @Override
  public Ranging ranging() {
    require(status(), Status.OPTIMAL, "ranging");
    if (!checked.answer.hasBasis) {
      throw new IllegalStateException(
          "ranging needs a basis, and the skeleton finished without one; use another policy");
    }
    return new BasisRanging(program, checked.answer);
  }

  static void require(Status status, Status needed, String what) {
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
