package org.skeletonlp.method.exact;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;
import org.skeletonlp.numerics.Tolerance;

/** The values of all variables: at a vertex, or along a direction from it. */
final class Values extends Estimates {
  /** The steps of the nonbasic variables, or null if they stand where the vertex has them. */
  private final @Nullable Weights steps;

  static Values at(Vertex vertex) {
    int[] rows = vertex.system().rows();
    Terminating[] b = new Terminating[rows.length];
    for (int k = 0; k < rows.length; k++) {
      int variable = vertex.columns + rows[k];
      vertex.effort.spend(Coefficients.CONVERSION);
      b[k] = vertex.program.at(variable, vertex.status(variable)).minus(vertex.rest.exact(rows[k]));
    }
    return new Values(vertex, join(vertex.system().solve(b), ExactVector.ZERO), null);
  }

  static Values along(Vertex vertex, Weights steps) {
    ExactVector moved = steps.part(variable -> variable < vertex.columns, 0);
    int[] rows = vertex.system().rows();
    Terminating[] b = new Terminating[rows.length];
    for (int k = 0; k < rows.length; k++) {
      Terminating step = Terminating.of(steps.get(vertex.columns + rows[k]));
      b[k] = step.minus(vertex.matrix.dot(true, rows[k], moved));
    }
    return new Values(vertex, join(vertex.system().solve(b), moved), steps);
  }

  private Values(Vertex vertex, ExactVector columns, @Nullable Weights steps) {
    super(vertex, columns);
    this.steps = steps;
    Activities activities = new Activities(program.program().matrix(), effort);
    for (int k = 0; k < columns.index.length; k++) {
      double value = Rounding.rough(columns.numerator[k], shift);
      setRounded(columns.index[k], value);
      activities.add(columns.index[k], value);
    }
    Activities rest = vertex.rest.estimates();
    for (int v = steps == null ? 0 : vertex.columns; v < estimate.length; v++) {
      effort.spend(4);
      int i = v - vertex.columns;
      if (!vertex.isBasic(v)) {
        double value = steps == null ? program.nearestAt(v, vertex.status(v)) : steps.get(v);
        set(v, unit * value, errorOfScaled(value));
      } else if (i >= 0 && steps != null) {
        set(v, activities.sum[i], activities.error(i));
      } else if (i >= 0) {
        double restError =
            Math.max(unit, Tolerance.LEAST_FACTOR) * rest.error(i) + errorOfScaled(rest.sum[i]);
        set(v, activities.sum[i] + unit * rest.sum[i], activities.error(i) + restError);
      }
    }
  }

  @Override
  Terminating compute(int variable) {
    if (!vertex.isBasic(variable)) {
      BasisStatus status = vertex.status(variable);
      return scaled(
          steps == null ? program.at(variable, status) : Terminating.of(steps.get(variable)));
    }
    if (variable < vertex.columns) {
      return Terminating.of(vector.numeratorAt(variable));
    }
    int row = variable - vertex.columns;
    Terminating basic = vertex.matrix.dot(true, row, vector);
    return steps == null ? basic.plus(scaled(vertex.rest.exact(row))) : basic;
  }

  /** What a value is measured from: the bound, or for a direction zero. */
  BasisStatus limit(int side) {
    return steps != null ? BasisStatus.FREE : Vertex.side(side);
  }

  /**
   * Returns 1 if a variable is above its upper bound, -1 if below its lower, and otherwise 0. A
   * direction is at fault if it runs towards a finite bound.
   *
   * @param plainly whether to give 0 where doubles cannot tell
   */
  int fault(int variable, boolean plainly) {
    for (int side = -1; side <= 1 && vertex.isBasic(variable); side += 2) {
      if (vertex.isBounded(variable, side)
          && side == (plainly ? plainSign(variable, limit(side)) : sign(variable, limit(side)))) {
        return side;
      }
    }
    return 0;
  }

  /** The faults of all variables. As costs, they give the sum of the infeasibilities. */
  Weights faults() {
    Weights faults = new Weights();
    for (int v = 0; v < estimate.length; v++) {
      effort.spend(4);
      faults.add(v, fault(v, false));
    }
    return faults;
  }
}
