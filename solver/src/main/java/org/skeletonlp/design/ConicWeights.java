package org.skeletonlp.design;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * The best weights on a few points for a criterion with corners, by a primal-dual interior-point
 * method with the HKM direction and Mehrotra's corrector. It minimises the sum of the weights
 * subject to {@code M - C >= 0} for some matrices C: the identity for E, and each target's outer
 * product for MV. Its duals Z give the directions, which the weights alone do not determine.
 */
final class ConicWeights {
  private static final int MOST_STEPS = 80;
  private static final double TO_BOUNDARY = 0.97;

  /** The variables, or a step in them: a surplus {@code M - C} and a dual for each C. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record State(double[] weights, double[] slacks, double[][][] surplus, double[][][] dual) {
    double gap() {
      double gap = Dense.dot(weights, slacks);
      for (int k = 0; k < dual.length; k++) {
        for (int a = 0; a < dual[k].length; a++) {
          gap += Dense.dot(surplus[k][a], dual[k][a]);
        }
      }
      return gap;
    }
  }

  private final Frame frame;
  private final int cones;
  private State now;

  /** The inverse of each surplus. */
  private final double[][][] inverses;

  private ConicWeights(Frame frame) {
    this.frame = frame;
    double[][] targets = Dense.transposed(frame.targets);
    List<double[][]> roots =
        frame.criterion.kind() == Criterion.Kind.EIGENVALUE
            ? List.<double[][]>of(targets)
            : Arrays.stream(targets).map(target -> new double[][] {target}).toList();
    cones = roots.size();
    double[] weights = frame.evenWeights();
    double[][] factor = frame.factor(weights, 0);
    double largest = 0;
    for (double[][] root : roots) {
      largest =
          Math.max(
              largest, Dense.sumOfSquares(Dense.solveTransposed(factor, Dense.transposed(root))));
    }
    double[][] inverse = inverse(factor);
    double highest = Arrays.stream(prices(inverse)).max().orElseThrow();
    double[][] dual = Dense.times(0.5 / (highest * cones), inverse);
    double[] slacks = prices(dual);
    Arrays.setAll(slacks, i -> 1 - cones * slacks[i]);
    now = new State(weights, slacks, new double[cones][][], new double[cones][][]);
    inverses = new double[cones][][];
    double[][] information = frame.information(weights);
    for (int k = 0; k < cones; k++) {
      double[][] floor = Dense.product(Dense.transposed(roots.get(k)), roots.get(k));
      now.surplus[k] = plus(information, -0.5 / largest, floor);
      now.dual[k] = dual;
    }
  }

  /** Goes on until the gap is this share of the objective. The points determine the model. */
  static Frame.Solved solve(Frame frame, double tolerance, Control control) {
    ConicWeights conic = new ConicWeights(frame);
    BestProof proof = new BestProof(frame);
    proof.offer(conic.directions());
    for (int step = 0; step < MOST_STEPS && control.mayIterate(); step++) {
      if (conic.now.gap() <= tolerance * Dense.sum(conic.now.weights) || !conic.step()) {
        break;
      }
      proof.offer(conic.directions());
      control.pivoted(false, Double.NaN);
    }
    return frame.solved(conic.now.weights, proof.directions());
  }

  private boolean step() {
    double[][] schur = schurFactor();
    if (schur == null) {
      return false;
    }
    State guess = direction(schur, 0, null);
    double gap = now.gap();
    double share = Math.min(1, moved(guess).gap() / gap);
    double aim = Math.max(share * share, 0.02) * gap / (frame.size() + cones * frame.rank);
    State next = moved(direction(schur, aim, guess));
    if (!(next.gap() < 2 * gap) || (next.weights == now.weights && next.slacks == now.slacks)) {
      return false;
    }
    now = next;
    return true;
  }

  private double @Nullable [][] schurFactor() {
    int size = frame.size();
    double[][] schur = new double[size][size];
    for (int k = 0; k < cones; k++) {
      double[][] surplus = Dense.cholesky(now.surplus[k]);
      double[][] dual = Dense.cholesky(now.dual[k]);
      if (surplus == null || dual == null) {
        return null;
      }
      inverses[k] = inverse(surplus);
      double[][] white = Dense.solveTransposed(surplus, frame.terms);
      double[][] seen = Dense.product(dual, frame.terms);
      for (int i = 0; i < size; i++) {
        Dense.add(schur[i], 1, frame.curvature(i, white, seen));
      }
    }
    for (int i = 0; i < size; i++) {
      schur[i][i] =
          schur[i][i] * (1 + DesignTolerance.HESSIAN_RIDGE) + now.slacks[i] / now.weights[i];
    }
    return Dense.cholesky(schur);
  }

  /** Newton's step towards products that equal the aim, less those of an earlier guess. */
  private State direction(double[][] schur, double aim, @Nullable State guess) {
    double[] wanted = new double[frame.size()];
    Arrays.setAll(
        wanted,
        i -> (aim - (guess == null ? 0 : guess.weights[i] * guess.slacks[i])) / now.weights[i]);
    double[][][] dual = new double[cones][][];
    double[][] total = new double[frame.rank][frame.rank];
    for (int k = 0; k < cones; k++) {
      dual[k] = Dense.times(aim, inverses[k]);
      if (guess != null) {
        dual[k] = plus(dual[k], -1, symmetric(guess.dual[k], guess.surplus[k], inverses[k]));
      }
      total = plus(total, 1, dual[k]);
    }
    double[] right = prices(total);
    Arrays.setAll(right, i -> right[i] + wanted[i] - 1);
    double[] weights = Dense.solveBoth(schur, right);
    double[][][] surplus = new double[cones][][];
    Arrays.fill(surplus, frame.information(weights));
    for (int k = 0; k < cones; k++) {
      double[][] pushed = symmetric(now.dual[k], surplus[k], inverses[k]);
      dual[k] = plus(plus(dual[k], -1, now.dual[k]), -1, pushed);
    }
    double[] slacks = new double[weights.length];
    Arrays.setAll(slacks, i -> wanted[i] - now.slacks[i] * (1 + weights[i] / now.weights[i]));
    return new State(weights, slacks, surplus, dual);
  }

  private State moved(State step) {
    double primal = length(now.weights, step.weights, now.surplus, step.surplus);
    double dual = length(now.slacks, step.slacks, now.dual, step.dual);
    State next =
        new State(
            primal > 0 ? now.weights.clone() : now.weights,
            dual > 0 ? now.slacks.clone() : now.slacks,
            new double[cones][][],
            new double[cones][][]);
    Dense.add(next.weights, primal, step.weights);
    Dense.add(next.slacks, dual, step.slacks);
    Arrays.setAll(next.surplus, k -> plus(now.surplus[k], primal, step.surplus[k]));
    Arrays.setAll(next.dual, k -> plus(now.dual[k], dual, step.dual[k]));
    return next;
  }

  private static double length(
      double[] vector, double[] vectorStep, double[][][] matrices, double[][][] steps) {
    double length = Dense.stepInside(vector, vectorStep, TO_BOUNDARY);
    for (int k = 0; k < matrices.length; k++) {
      while (length > DesignTolerance.CONIC_LENGTH
          && Dense.cholesky(plus(matrices[k], length / TO_BOUNDARY, steps[k])) == null) {
        length *= 0.85;
      }
    }
    return length > DesignTolerance.CONIC_LENGTH ? length : 0;
  }

  private double[][] directions() {
    if (frame.criterion.kind() == Criterion.Kind.EIGENVALUE) {
      double[][] root = Dense.cholesky(now.dual[0]);
      return root == null ? Dense.identity(frame.rank) : root;
    }
    double[][] directions = new double[cones][];
    for (int k = 0; k < cones; k++) {
      double[] target = Dense.column(frame.targets, k);
      double[] image = Dense.combine(target, now.dual[k]);
      double square = Dense.dot(image, target);
      directions[k] = Dense.times(square > 0 ? 1 / Math.sqrt(square) : 0, image);
    }
    return directions;
  }

  /** Each point's {@code h'Z h}. */
  private double[] prices(double[][] z) {
    return frame.products(frame.terms, Dense.product(z, frame.terms));
  }

  private static double[][] inverse(double[][] factor) {
    double[][] root = Dense.solveTransposed(factor, Dense.identity(factor.length));
    return Dense.product(Dense.transposed(root), root);
  }

  /** The symmetric part of a product. */
  private static double[][] symmetric(double[][] a, double[][] b, double[][] c) {
    double[][] half = Dense.times(0.5, Dense.product(Dense.product(a, b), c));
    return plus(half, 1, Dense.transposed(half));
  }

  private static double[][] plus(double[][] matrix, double factor, double[][] other) {
    double[][] sum = Dense.times(1, matrix);
    for (int a = 0; a < sum.length; a++) {
      Dense.add(sum[a], factor, other[a]);
    }
    return sum;
  }
}
