package org.skeletonlp.transform.dual;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Names;
import org.skeletonlp.data.Objective;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.basis.ActiveSystem;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.Sense;
import org.skeletonlp.transform.Transform;

/**
 * Turns a tall program into its dual, which is wide and in standard form, and maps answers back.
 *
 * <p>Each finite bound {@code g'x >= h} of a row or a variable becomes a non-negative column g of
 * cost -h, and the columns must add up to the costs that the primal minimises. The primal point is
 * the negative of the dual's duals, and the dual's optimum is the negative of that minimum.
 */
public final class Dualization implements Transform {
  private final ProgramData primal;
  private final Sides sides;
  private final ProgramData dual;

  private Dualization(ProgramData primal) {
    this.primal = primal;
    sides = new Sides(primal);
    double sign = primal.objective().sign();
    double[] costs = new double[primal.columns()];
    Arrays.setAll(costs, j -> sign * primal.cost(j));
    dual =
        new ProgramData(
            sides.normals(),
            new Objective(Sense.MINIMIZE, sides.costs(), -sign * primal.objectiveConstant()),
            Bounds.wrap(costs, costs),
            Bounds.NON_NEGATIVE,
            Names.NONE);
  }

  public static Dualization of(ProgramData primal) {
    return new Dualization(primal);
  }

  @Override
  public ProgramData inner() {
    return dual;
  }

  @Override
  public double objectiveFactor() {
    return -primal.objective().sign();
  }

  @Override
  public Start inward(Start start) {
    Basis basis = start.basis();
    return basis == null ? Start.COLD : Start.of(toDual(basis), dual);
  }

  /** An infeasible dual gives a ray, but no feasible point to go with it. */
  @Override
  public void undo(Answer ofDual, Answer into) {
    into.reset(primal.rows());
    if (ofDual.verdict == Verdict.INFEASIBLE) {
      into.verdict = Verdict.UNBOUNDED;
      restoreRay(ofDual.dual, into.ray);
      restorePoint(new double[primal.columns()], into.point);
      return;
    }
    if (ofDual.verdict == Verdict.UNBOUNDED) {
      into.verdict = Verdict.INFEASIBLE;
      addRowMultipliers(ofDual.ray, 1, into.dual);
    } else {
      into.verdict = ofDual.verdict;
      addRowMultipliers(ofDual.point, primal.objective().sign(), into.dual);
    }
    restorePoint(primalValues(ofDual), into.point);
    if (ofDual.hasBasis) {
      restoreBasis(ofDual, into);
    }
  }

  private void restoreRay(double[] farkas, Entries ray) {
    for (int j = 0; j < primal.columns(); j++) {
      double step = -farkas[j];
      if (step != 0 && Double.isInfinite(step > 0 ? primal.upperBound(j) : primal.lowerBound(j))) {
        ray.add(j, step);
      }
    }
  }

  /** The complementary basis. The given one may be from before rows or columns were added. */
  private Basis toDual(Basis primalBasis) {
    BitSet columns = new BitSet();
    BitSet logicals = new BitSet();
    for (int i = 0; i < Math.min(primal.rows(), primalBasis.rows()); i++) {
      markActiveSide(i, primalBasis.row(i), columns);
    }
    for (int j = 0; j < primal.columns(); j++) {
      BasisStatus status = j < primalBasis.columns() ? primalBasis.column(j) : BasisStatus.AT_LOWER;
      markActiveSide(primal.rows() + j, status, columns);
      logicals.set(j, status != BasisStatus.BASIC && isFree(j));
    }
    orientEquations(columns, logicals);
    return basisOf(columns, logicals);
  }

  /** A basis does not say which side of an equation binds: it is the one of positive weight. */
  private void orientEquations(BitSet columns, BitSet logicals) {
    int[] basic = IntStream.concat(columns.stream(), logicals.stream().map(j -> ~j)).toArray();
    if (basic.length != dual.rows() || columns.stream().noneMatch(sides::isOfEquation)) {
      return;
    }
    ActiveSystem system = new ActiveSystem(dual, basic);
    double[] weights = Arrays.stream(system.rows()).mapToDouble(dual::rowLowerBound).toArray();
    system.solve(weights);
    for (int k = 0; k < weights.length; k++) {
      int side = system.columns()[k];
      if (weights[k] < 0 && sides.isOfEquation(side)) {
        columns.clear(side);
        columns.set(side + (int) sides.sign(side));
      }
    }
  }

  private void markActiveSide(int constraint, BasisStatus status, BitSet columns) {
    int first = sides.first(constraint);
    int last = sides.first(constraint + 1) - 1;
    if (status != BasisStatus.BASIC && first <= last) {
      columns.set(status == BasisStatus.AT_UPPER ? last : first);
    }
  }

  private boolean isFree(int variable) {
    return sides.first(primal.rows() + variable) == sides.first(primal.rows() + variable + 1);
  }

  private Basis basisOf(BitSet columns, BitSet logicals) {
    return Basis.of(
        dual.columns(),
        k -> columns.get(k) ? BasisStatus.BASIC : BasisStatus.AT_LOWER,
        dual.rows(),
        j -> logicals.get(j) ? BasisStatus.BASIC : BasisStatus.AT_LOWER);
  }

  private void addRowMultipliers(Entries weights, double factor, double[] into) {
    for (int k = 0; k < weights.count; k++) {
      int side = weights.index[k];
      if (sides.constraint(side) < primal.rows() && weights.value[k] > 0) {
        into[sides.constraint(side)] += factor * sides.sign(side) * weights.value[k];
      }
    }
  }

  private double[] primalValues(Answer ofDual) {
    double[] x = new double[primal.columns()];
    Arrays.setAll(x, j -> -ofDual.dual[j]);
    for (int k = 0; ofDual.hasBasis && k < x.length; k++) {
      int side = ofDual.basic[k];
      if (side < 0) {
        x[~side] = 0;
      } else if (sides.constraint(side) >= primal.rows()) {
        x[sides.constraint(side) - primal.rows()] = sides.bound(side);
      }
    }
    return x;
  }

  private void restorePoint(double[] x, Entries point) {
    for (int j = 0; j < x.length; j++) {
      double value = Math.max(primal.lowerBound(j), Math.min(primal.upperBound(j), x[j]));
      if (value != 0) {
        point.add(j, value);
      }
    }
  }

  private void restoreBasis(Answer ofDual, Answer into) {
    int rows = primal.rows();
    BitSet active = new BitSet();
    for (int k = 0; k < dual.rows(); k++) {
      int side = ofDual.basic[k];
      active.set(side < 0 ? rows + ~side : sides.constraint(side));
    }
    into.hasBasis = active.cardinality() == dual.rows();
    for (int k = 0, constraint = -1; into.hasBasis && k < rows; k++) {
      constraint = active.nextClearBit(constraint + 1);
      into.basic[k] = constraint < rows ? ~constraint : constraint - rows;
    }
  }
}
