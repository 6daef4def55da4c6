package org.skeletonlp.method.exact;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;
import org.skeletonlp.numerics.Tolerance;

/** The reduced costs of all variables at a vertex, for costs to be minimised. */
final class Prices extends Estimates {
  /** The entries that are priced between two polls. */
  private static final int CHUNK_ENTRIES = 1 << 16;

  /** Made-up costs, or null for the program's own. */
  private final @Nullable Weights costs;

  private final Matrix matrix;
  private final double[] dualSizes;
  private final double roundoff;
  private final BitSet sharpened = new BitSet();

  static Prices of(Vertex vertex, @Nullable Weights costs) {
    // A row's activity has the column -e_i, so its dual is minus its cost if it is basic.
    ExactVector known =
        costs == null
            ? ExactVector.ZERO
            : costs.part(v -> v >= vertex.columns && vertex.isBasic(v), vertex.columns).negate();
    int[] columns = vertex.system().columns();
    Terminating[] c = new Terminating[columns.length];
    for (int k = 0; k < columns.length; k++) {
      vertex.effort.spend(Coefficients.CONVERSION);
      c[k] = cost(vertex, costs, columns[k]).minus(vertex.matrix.dot(false, columns[k], known));
    }
    return new Prices(vertex, join(vertex.system().solveTransposed(c), known), costs);
  }

  private static Terminating cost(Vertex vertex, @Nullable Weights costs, int variable) {
    if (costs != null) {
      return Terminating.of(costs.get(variable));
    }
    Terminating cost = variable < vertex.columns ? vertex.program.cost(variable) : Terminating.ZERO;
    return vertex.program.program().objective().sign() < 0 ? cost.negate() : cost;
  }

  private Prices(Vertex vertex, ExactVector duals, @Nullable Weights costs) {
    super(vertex, duals);
    this.costs = costs;
    matrix = program.program().matrix();
    roundoff = roundoff(duals.index.length);
    double[] y = new double[matrix.rows()];
    dualSizes = new double[y.length];
    double largest = 0;
    for (int k = 0; k < duals.index.length; k++) {
      int i = duals.index[k];
      y[i] = Rounding.rough(duals.numerator[k], shift);
      dualSizes[i] = Math.max(Math.abs(y[i]), Tolerance.LEAST_FACTOR);
      largest = Math.max(largest, dualSizes[i]);
      if (!vertex.isBasic(vertex.columns + i)) {
        setRounded(vertex.columns + i, y[i]);
      }
    }
    priceColumns(y, largest);
    for (int k = 0; costs != null && k < costs.size(); k++) {
      int v = costs.variable(k);
      if (!vertex.isBasic(v)) {
        set(v, estimate[v] + unit * costs.weight(k), error[v] + errorOfScaled(costs.weight(k)));
        sharpened.set(v);
      }
    }
  }

  /** Prices with the kernel. The error bound comes from each column's norm, and may be crude. */
  private void priceColumns(double[] y, double largest) {
    double[] own = program.program().objective().costs();
    double weight = costs == null ? unit * program.program().objective().sign() : 0;
    double[] norms = vertex.norms.ofColumns();
    int chunk = Tiles.padded((int) Math.min(vertex.columns, 1 + CHUNK_ENTRIES / vertex.height));
    double[] out = new double[chunk];
    for (int from = 0; from < vertex.columns; from += chunk) {
      int count = Math.min(chunk, vertex.columns - from);
      effort.spend(count * (6 + vertex.height / 2));
      matrix.price(vertex.kernel, from, from + Tiles.padded(count), weight, own, y, out);
      for (int j = from; j < from + count; j++) {
        if (!vertex.isBasic(j)) {
          set(j, out[j - from], errorOf(j, largest * norms[j]));
        }
      }
    }
  }

  private double errorOf(int column, double magnitude) {
    double cost = costs == null ? program.program().objective().costs()[column] : 0;
    return roundoff * (magnitude + Math.max(unit, Tolerance.LEAST_FACTOR) * Math.abs(cost))
        + Tolerance.UNDERFLOW_LOSS;
  }

  @Override
  void sharpen(int variable) {
    if (variable < vertex.columns
        && !isKnownZero(variable)
        && error[variable] < Double.POSITIVE_INFINITY
        && !sharpened.get(variable)) {
      sharpened.set(variable);
      effort.spend(10 + 2 * vertex.height);
      double tighter = errorOf(variable, matrix.absoluteDot(variable, dualSizes));
      error[variable] = Math.min(error[variable], tighter);
    }
  }

  @Override
  Terminating compute(int variable) {
    sharpened.set(variable);
    Terminating cost = scaled(cost(vertex, costs, variable));
    return variable < vertex.columns
        ? cost.minus(vertex.matrix.dot(false, variable, vector))
        : cost.plus(Terminating.of(vector.numeratorAt(variable - vertex.columns)));
  }

  /**
   * The way, 1 or -1, in which a nonbasic variable can move and lower the cost, or else 0.
   *
   * @param plainly whether to give 0 where doubles cannot tell
   */
  int descent(int variable, boolean plainly) {
    if (isKnownZero(variable) || program.room(variable) == 0) {
      return 0;
    }
    int way = plainly ? -plainSign(variable, BasisStatus.FREE) : -sign(variable, BasisStatus.FREE);
    return way != 0 && vertex.status(variable) != Vertex.side(way) ? way : 0;
  }

  /** The descents that no bound ends, which no choice of bounds can make dual feasible. */
  Weights faults() {
    Weights faults = new Weights();
    for (int v = 0; v < estimate.length; v++) {
      effort.spend(4);
      if (!isKnownZero(v) && !vertex.isBoxed(v)) {
        int way = descent(v, false);
        faults.add(v, way == 0 || vertex.isBounded(v, way) ? 0 : way);
      }
    }
    return faults;
  }
}
