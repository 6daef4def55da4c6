package org.skeletonlp.driver;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.Merger;
import org.skeletonlp.judge.Findings;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Status;
import org.skeletonlp.pool.SourcePool;

/** A checked answer, told in the terms of a generalized program. Immutable. */
final class GeneralizedAnswer implements GeneralizedSolution {
  private final Status status;
  private final double objective;
  private final double lowerBound;
  private final double[] dual;
  private final List<WeightedColumn> support;
  private final List<WeightedColumn> ray;
  private final Residuals residuals;
  private final Profile profile;

  GeneralizedAnswer(GeneralizedProgram program, SourcePool pool, Checked checked, Profile profile) {
    this.profile = profile;
    Findings findings = checked.findings;
    status = checked.answer.status;
    objective = objective(checked);
    double[] proof = status == Status.INFEASIBLE ? null : pool.bound().dual();
    dual = Arrays.copyOf(proof == null ? checked.answer.dual : proof, program.rows());
    lowerBound = objective < pool.bound().value() ? objective : pool.bound().value();
    Merger merger = new Merger(program.sources(), pool.found().rowSizes());
    List<WeightedColumn> point = merger.merge(pool.found().weighted(checked.answer.point));
    support =
        Double.isNaN(objective) ? List.of() : merger.withoutDust(point, program.rightHandSide());
    ray = merger.merge(pool.found().weighted(checked.answer.ray));
    double gap = proof == null ? findings.gap : objective - lowerBound;
    residuals = new Residuals(findings.primalResidual, findings.dualResidual, gap);
  }

  static double objective(Checked checked) {
    return switch (checked.answer.status) {
      case INFEASIBLE -> Double.NaN;
      case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      default -> checked.findings.objective;
    };
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public Residuals residuals() {
    return residuals;
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public List<WeightedColumn> support() {
    return support;
  }

  @Override
  public double[] dual() {
    return dual.clone();
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public double[] farkas() {
    ProgramSolution.require(status, Status.INFEASIBLE, "a Farkas vector");
    return dual();
  }

  @Override
  public List<WeightedColumn> ray() {
    ProgramSolution.require(status, Status.UNBOUNDED, "a ray");
    return ray;
  }

  @Override
  public String toString() {
    return "GeneralizedSolution[" + status + ", objective " + objective + "]";
  }
}
