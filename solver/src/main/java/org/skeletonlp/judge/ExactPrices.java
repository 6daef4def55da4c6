package org.skeletonlp.judge;

import java.math.BigInteger;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;

/**
 * The reduced costs for duals in rationals: {@code c - A'y} for the columns, and y for the rows. A
 * sign is taken from doubles where a bound on their error allows it.
 */
final class ExactPrices {
  private final Kernel kernel;
  private final ExactProgram program;
  private final Matrix matrix;
  private final ExactVector duals;
  private final int costWeight;
  private final Effort effort;
  private final double[] y;
  private final double[] sizes;
  private final double[] tile = new double[Tiles.WIDTH];
  private int tileStart = -1;
  private double mass = 1;

  ExactPrices(
      Kernel kernel, ExactProgram program, ExactVector duals, boolean withCosts, Effort effort) {
    this.kernel = kernel;
    this.program = program;
    this.matrix = program.program().matrix();
    this.duals = duals;
    this.costWeight = withCosts ? 1 : 0;
    this.effort = effort;
    y = new double[matrix.rows()];
    sizes = new double[y.length];
    for (int k = 0; k < duals.index.length; k++) {
      effort.spend(100);
      int i = duals.index[k];
      y[i] = Rounding.roughQuotient(duals.numerator[k], duals.denominator, 0);
      sizes[i] = Math.max(Math.abs(y[i]), Double.MIN_NORMAL);
      mass += sizes[i];
    }
  }

  /** It is quickest if the variables are asked for in order. */
  int sign(int variable) {
    // With few duals among many rows, an exact product reads less than an estimate does.
    boolean worthEstimating = matrix.entries() <= 64L * duals.index.length * matrix.columns();
    if (variable < matrix.columns() && worthEstimating) {
      effort.spend(10 + 2 * matrix.entries() / matrix.columns());
      double[] costs = program.program().objective().costs();
      int start = variable - variable % Tiles.WIDTH;
      if (start != tileStart) {
        matrix.price(kernel, start, start + Tiles.WIDTH, costWeight, costs, y, tile);
        tileStart = start;
      }
      double estimate = tile[variable - start];
      double terms = costWeight * Math.abs(costs[variable]) + matrix.absoluteDot(variable, sizes);
      if (Enclosure.isClear(estimate, Enclosure.error(duals.index.length, terms, mass), 0)) {
        return estimate > 0 ? 1 : -1;
      }
    }
    return numerator(variable).signum();
  }

  /** A reduced cost times the duals' denominator. */
  Terminating numerator(int variable) {
    effort.spend(20);
    if (variable >= matrix.columns()) {
      return Terminating.of(duals.numeratorAt(variable - matrix.columns()));
    }
    Terminating cost = costWeight == 0 ? Terminating.ZERO : program.cost(variable);
    effort.spendOnProduct(duals.denominator, cost.digits());
    Terminating sum = cost.times(duals.denominator);
    if (matrix instanceof DenseMatrix dense) {
      for (int i : duals.index) {
        sum = sum.minus(term(i, variable, dense.tiles().get(i, variable)));
      }
    } else {
      SparseMatrix sparse = matrix.sparse();
      for (int at = sparse.start[variable]; at < sparse.start[variable + 1]; at++) {
        sum = sum.minus(term(sparse.index[at], variable, sparse.value[at]));
      }
    }
    return sum;
  }

  private Terminating term(int row, int column, double nearest) {
    effort.spend(5);
    if (nearest == 0 || sizes[row] == 0) {
      return Terminating.ZERO;
    }
    BigInteger dual = duals.numeratorAt(row);
    Terminating entry = program.entry(row, column, nearest);
    effort.spendOnProduct(dual, entry.digits());
    return entry.times(dual);
  }
}
