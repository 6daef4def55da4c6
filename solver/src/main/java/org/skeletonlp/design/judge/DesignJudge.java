package org.skeletonlp.design.judge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Halt;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.design.space.Sensitivity;
import org.skeletonlp.judge.Ruling;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * Measures designs and checks bounds on the caller's own model, and trusts no method for either.
 *
 * <p>A bound comes from any directions B, with rows y. If no experiment has {@code |B h|^2} above
 * m, then every design has {@code trace(B M B') <= m}, and so a loss of at least:
 *
 * <ul>
 *   <li>D: {@code p det(B)^(2/p) / m}, as no geometric mean is above the arithmetic one;
 *   <li>E: {@code trace(B B') / m}, as no Rayleigh quotient is below the least eigenvalue;
 *   <li>a total variance: {@code (sum c'y)^2 / m}, by Cauchy and Schwarz;
 *   <li>a largest variance: {@code sum (c'y)^2 / m}, by the same for each target.
 * </ul>
 */
public final class DesignJudge {
  /** The efficiency that is called optimal, unless the caller asked for less. */
  public static final double OPTIMAL = 1 - DesignTolerance.OPTIMUM;

  /** The status when a mix of terms is zero in every experiment, and a target depends on it. */
  public static final Status INESTIMABLE = Status.INFEASIBLE;

  /**
   * What a search of the region found. The methods may take their next points from it.
   *
   * @param values the sensitivity at each node
   * @param highest the largest sensitivity of all
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Survey(double[] values, List<Point> peaks, double highest) {}

  private final Kernel kernel;
  private final Control control;
  private final Criterion criterion;
  private final double enough;
  private Region region;
  private @Nullable Sensitivity proof;
  private double bound;
  private double highest = Double.NaN;

  public DesignJudge(
      Kernel kernel, Control control, Region region, Criterion criterion, double efficiency) {
    enough = Math.min(OPTIMAL, efficiency);
    this.kernel = kernel;
    this.control = control;
    this.region = region;
    this.criterion = criterion;
  }

  /** The loss of a design, which is infinite if it cannot estimate what is asked. */
  public double loss(Mix design) {
    return new Information(design.support().shares(), region.nodes()).loss(criterion);
  }

  /** Searches the region under some directions, and keeps their bound if it is the best. */
  public Survey hear(double[][] directions, List<Point> support) {
    Sensitivity sensitivity = new Sensitivity(kernel, control, directions, region.nodes());
    double[] values = sensitivity.atNodes(region.nodes());
    List<Point> peaks = region.peaks(sensitivity, values, support);
    double top = highestNode(sensitivity, values);
    List<Point> known = new ArrayList<>(peaks);
    if (region.isContinuous()) {
      known.addAll(support);
    }
    for (Point peak : known) {
      top = Math.max(top, sensitivity.at(peak.block()));
    }
    control.passed();
    testProofAt(known);
    double proved = strength(directions) / top;
    // A search that a limit cut short proves nothing.
    if (proved >= bound && Double.isFinite(proved) && !sensitivity.wasCutShort()) {
      bound = proved;
      proof = sensitivity;
      highest = top;
    }
    return new Survey(values, peaks, top);
  }

  /** A later search may come upon a peak that the bound's own search missed. */
  private void testProofAt(List<Point> points) {
    for (Point point : points) {
      double value = proof == null ? 0 : proof.at(point.block());
      if (value > highest) {
        bound *= highest / value;
        highest = value;
      }
    }
  }

  private double highestNode(Sensitivity sensitivity, double[] values) {
    double plain = 0;
    for (double value : values) {
      if (!(value <= plain)) {
        plain = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
      }
    }
    double slack = sensitivity.slack() * Math.max(1, plain);
    if (slack <= DesignTolerance.PLAIN_SUM * plain || !Double.isFinite(slack)) {
      return plain + slack;
    }
    double accurate = 0;
    for (int node = 0; node < region.nodes().count(); node++) {
      if (values[node] >= plain - 2 * slack) {
        accurate = Math.max(accurate, sensitivity.at(region.nodes().block(node)));
      }
    }
    return accurate;
  }

  /** The bound, times the largest sensitivity. */
  private double strength(double[][] directions) {
    if (criterion.kind() == Criterion.Kind.EIGENVALUE) {
      return Dense.sumOfSquares(directions);
    }
    double[][] targets = criterion.targets();
    if (directions.length != targets.length) {
      return 0;
    }
    double[] reaches = new double[targets.length];
    double logarithm = 0;
    for (int k = 0; k < targets.length; k++) {
      reaches[k] = ExactSums.dot(targets[k], directions[k]);
      logarithm += Math.log(Math.abs(reaches[k]));
    }
    return switch (criterion.kind()) {
      case TOTAL_VARIANCE -> Math.pow(Dense.sum(reaches), 2);
      case LARGEST_VARIANCE -> Dense.dot(reaches, reaches);
      default ->
          isTriangular(directions) ? targets.length * Math.exp(2 * logarithm / targets.length) : 0;
    };
  }

  private static boolean isTriangular(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i + 1; j < matrix.length; j++) {
        if (matrix[i][j] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Searches afresh and finer under the directions of the bound, which then rests on that search.
   * Returns what it found, or null if there is no finer search.
   */
  public @Nullable Survey confirm(List<Point> support) {
    Sensitivity tested = proof;
    Region finer = tested == null ? region : region.finer(support);
    if (tested == null || finer == region) {
      return null;
    }
    region = finer;
    double earlier = bound;
    double earlierHighest = highest;
    bound = 0;
    Survey survey = hear(tested.directions(), support);
    if (!(bound > 0 && bound < earlier)) {
      bound = earlier;
      highest = earlierHighest;
    }
    return survey;
  }

  /** No design's loss is below this. */
  public double bound() {
    return bound;
  }

  /** The least efficiency of a design with this loss; 0 if the loss contradicts the bound. */
  public double efficiency(double loss) {
    return bound * OPTIMAL <= loss ? Math.min(1, bound / loss) : 0;
  }

  /** The largest loss that is called optimal. */
  public double mostLoss() {
    return bound / enough;
  }

  public boolean accepts(double loss) {
    return efficiency(loss) >= enough;
  }

  /** A solve that was stopped has not had its finer search, so it is never optimal. */
  public Status status(double loss, @Nullable Halt halt) {
    return halt == null && accepts(loss) ? Status.OPTIMAL : Ruling.undecided(halt);
  }

  /** Weights are always feasible, and the dual residual is how far the sensitivity is above 1. */
  public Residuals residuals(double loss) {
    return Double.isNaN(loss)
        ? new Residuals(loss, loss, loss)
        : new Residuals(
            0,
            Math.max(0, highest - 1),
            Math.abs(criterion.objective(loss) - criterion.objective(bound)));
  }

  /** The sensitivity that gave the bound, or null. */
  public @Nullable Sensitivity proof() {
    return proof;
  }

  /** The region as it was last searched. */
  public Region region() {
    return region;
  }
}
