package org.skeletonlp.transform.dual;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.basis.ActiveSystem;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.transform.Transform;

/**
 * Turns a tall program into its dual, which is wide and in standard form, and maps answers back.
 *
 * <p>Each finite bound {@code g'x <= h} of a row or a variable becomes a non-negative column g of
 * cost h, and the columns must add up to minus the costs that the primal minimises. The dual's
 * duals are the primal point, and its optimum is the negative of that minimum. Reusable.
 */
public final class Dualization implements Transform {
  private final Sides sides = new Sides();
  private final DualWriter writer;
  private ProgramData primal = ProgramData.EMPTY;
  private ProgramData dual = ProgramData.EMPTY;
  private double[] x = new double[0];
  private int[] active = new int[0];

  public Dualization(Checkpoint checkpoint) {
    writer = new DualWriter(sides, checkpoint);
  }

  /** Becomes the dualization of this program. */
  public Dualization of(ProgramData program) {
    primal = program;
    sides.list(program);
    dual = writer.write(program);
    if (x.length != program.columns()) {
      x = new double[program.columns()];
      active = new int[x.length];
    }
    return this;
  }

  /** Lets go of the caller's program. */
  public void release() {
    primal = dual = ProgramData.EMPTY;
    sides.list(primal);
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return writer.isLight();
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
      Arrays.fill(x, 0);
      restorePoint(into.point);
      return;
    }
    if (ofDual.verdict == Verdict.UNBOUNDED) {
      into.verdict = Verdict.INFEASIBLE;
      addRowMultipliers(ofDual.ray, 1, into.dual);
    } else {
      into.verdict = ofDual.verdict;
      addRowMultipliers(ofDual.point, primal.objective().sign(), into.dual);
    }
    takePrimalValues(ofDual);
    restorePoint(into.point);
    if (ofDual.hasBasis) {
      restoreBasis(ofDual, into);
    }
  }

  private void restoreRay(double[] farkas, Entries ray) {
    for (int j = 0; j < primal.columns(); j++) {
      double step = farkas[j];
      if (step != 0 && Double.isInfinite(step > 0 ? primal.upperBound(j) : primal.lowerBound(j))) {
        ray.add(j, step);
      }
    }
  }

  /** The complementary basis. The given one may be from before rows or columns were added. */
  private Basis toDual(Basis primalBasis) {
    BitSet columns = new BitSet();
    BitSet logicals = new BitSet();
    for (int side = 0; side < sides.count(); side++) {
      columns.set(side, sides.holds(side, status(primalBasis, sides.constraint(side))));
    }
    for (int j = 0; j < primal.columns(); j++) {
      boolean free =
          Double.isInfinite(primal.lowerBound(j)) && Double.isInfinite(primal.upperBound(j));
      logicals.set(j, free && status(primalBasis, primal.rows() + j) != BasisStatus.BASIC);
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
        columns.set(sides.opposite(side));
      }
    }
  }

  private BasisStatus status(Basis basis, int constraint) {
    int j = constraint - primal.rows();
    if (j < 0) {
      return constraint < basis.rows() ? basis.row(constraint) : BasisStatus.BASIC;
    }
    return j < basis.columns() ? basis.column(j) : BasisStatus.AT_LOWER;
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
        into[sides.constraint(side)] -= factor * sides.sign(side) * weights.value[k];
      }
    }
  }

  private void takePrimalValues(Answer ofDual) {
    System.arraycopy(ofDual.dual, 0, x, 0, x.length);
    for (int k = 0; ofDual.hasBasis && k < x.length; k++) {
      int side = ofDual.basic[k];
      if (side < 0) {
        x[~side] = 0;
      } else if (sides.constraint(side) >= primal.rows()) {
        x[sides.constraint(side) - primal.rows()] = sides.bound(side);
      }
    }
  }

  private void restorePoint(Entries point) {
    for (int j = 0; j < x.length; j++) {
      double value = Math.max(primal.lowerBound(j), Math.min(primal.upperBound(j), x[j]));
      if (value != 0) {
        point.add(j, value);
      }
    }
  }

  private void restoreBasis(Answer ofDual, Answer into) {
    int rows = primal.rows();
    for (int k = 0; k < active.length; k++) {
      int side = ofDual.basic[k];
      int constraint = side < 0 ? rows + ~side : sides.constraint(side);
      int place = k;
      for (; place > 0 && active[place - 1] >= constraint; place--) {
        if (active[place - 1] == constraint) {
          return;
        }
        active[place] = active[place - 1];
      }
      active[place] = constraint;
    }
    into.hasBasis = true;
    // An active row gives its place to a variable that is not held.
    for (int i = 0; i < rows; i++) {
      into.basic[i] = ~i;
    }
    int activeRows = 0;
    while (activeRows < active.length && active[activeRows] < rows) {
      activeRows++;
    }
    for (int j = 0, row = 0, held = activeRows; j < active.length; j++) {
      if (held < active.length && active[held] == rows + j) {
        held++;
      } else {
        into.basic[active[row++]] = j;
      }
    }
  }
}
