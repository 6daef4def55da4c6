package org.skeletonlp.driver;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.FoundColumns;
import org.skeletonlp.columns.search.Merger;
import org.skeletonlp.data.Answer;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Status;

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

  GeneralizedAnswer(
      GeneralizedProgram program,
      FoundColumns found,
      Ruling ruling,
      double bound,
      Profile profile) {
    this.profile = profile;
    Answer answer = ruling.answer();
    status = ruling.status();
    objective = ruling.objective(Sense.MINIMIZE);
    dual = Arrays.copyOf(answer.dual, program.rows());
    lowerBound = objective < bound ? objective : bound;
    Merger merger = new Merger(program.sources(), found.rowSizes());
    List<WeightedColumn> point = merger.merge(found.weighted(answer.point));
    support =
        Double.isNaN(objective) ? List.of() : merger.withoutDust(point, program.rightHandSide());
    ray = merger.merge(found.weighted(answer.ray));
    residuals = ruling.residuals();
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
    ProgramSolution.requireFarkas(status);
    return dual();
  }

  @Override
  public List<WeightedColumn> ray() {
    ProgramSolution.requireRay(status);
    return ray;
  }

  @Override
  public String toString() {
    return "GeneralizedSolution[" + status + ", objective " + objective + "]";
  }
}
