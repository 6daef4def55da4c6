package org.skeletonlp.columns.search;

import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.numerics.Tolerance;

/**
 * Refines one local minimum of a function of one variable. It keeps a bracket {@code a <= b <= c}
 * with the least value at b, and shrinks it by parabolas, or by golden sections where those stall,
 * until its values differ by no more than rounding. So it also finds the tip of a kink.
 */
final class Dip {
  private static final double GOLDEN = 0.3819660112501051;
  private static final int MOST_STEPS = 300;

  private final DoubleUnaryOperator function;
  private final double scanNoise;
  private double noise;
  private double a;
  private double b;
  private double c;
  private double fa;
  private double fb;
  private double fc;

  /** Noise is the largest rounding error to expect in a value. */
  Dip(DoubleUnaryOperator function, double noise) {
    this.function = function;
    scanNoise = noise;
  }

  /**
   * Refines the scan's local minimum at a node; rise is how far the values near it are above, and
   * noise is their rounding error.
   */
  void refine(Samples samples, double[] values, int node, double rise, double noise) {
    this.noise = noise;
    int left = samples.isLinked(node - 1) ? node - 1 : node;
    int right = samples.isLinked(node) ? node + 1 : node;
    a = samples.place(left);
    b = samples.place(node);
    c = samples.place(right);
    fa = values[left];
    fb = values[node];
    fc = values[right];
    if (rise <= noise) {
      return;
    }
    if (left == node || right == node) {
      // The end of an interval is the minimum unless the function falls just inside it.
      double inward = (c - a) * Math.min(0.25, 2 * Math.sqrt(noise / rise));
      probe(left == node ? b + inward : b - inward);
    }
    shrink();
    if (values[node] - fb <= noise) {
      // No real gain: the node has the rounder place.
      b = samples.place(node);
      fb = values[node];
    }
  }

  private void shrink() {
    double olderWidth = Double.POSITIVE_INFINITY;
    double oldWidth = olderWidth;
    for (int step = 0; step < MOST_STEPS && a < b && b < c; step++) {
      double rise = Math.max(fa, fc) - fb;
      if (rise <= 8 * noise) {
        return;
      }
      if (isCollapsed()) {
        tryEveryDouble();
        return;
      }
      double width = c - a;
      double left = b - a;
      double right = c - b;
      double slopes = (fa - fb) / left + (fc - fb) / right;
      double move = 0.5 * ((fa - fb) / left * width / slopes - left);
      // The distance at which a parabola through the bracket has risen by the noise.
      double least = Math.max(Math.sqrt(2 * noise * width / slopes), Math.ulp(b));
      double wider = right > left ? right : -left;
      if (Math.abs(move) < least) {
        move = Math.copySign(Math.min(least, 0.5 * Math.abs(wider)), wider);
      } else if (width > 0.5 * olderWidth) {
        // One side is stuck far away. Stepping past the vertex brings it in.
        move = Math.copySign(Math.min(4 * Math.abs(move), GOLDEN * Math.abs(wider)), wider);
      }
      if (step % 8 == 7 || !(a < b + move && b + move < c) || b + move == b) {
        move = GOLDEN * wider;
      }
      probe(b + move);
      olderWidth = oldWidth;
      oldWidth = width;
    }
  }

  private void probe(double t) {
    double value = function.applyAsDouble(t);
    if (value < fb) {
      if (t > b) {
        a = b;
        fa = fb;
      } else {
        c = b;
        fc = fb;
      }
      b = t;
      fb = value;
    } else if (t > b) {
      c = t;
      fc = value;
    } else {
      a = t;
      fa = value;
    }
  }

  /** At a cusp, such as that of a square root, one ulp changes half of the value's digits. */
  private void tryEveryDouble() {
    for (double t = Math.nextUp(a); t < c; t = Math.nextUp(t)) {
      if (t != b) {
        probe(t);
      }
    }
  }

  private boolean isCollapsed() {
    return c - a <= 4 * Math.ulp(b);
  }

  /** Whether the function is still plunging between neighbouring doubles, as it does at a pole. */
  boolean isBottomless() {
    return -fb > 1e21 * scanNoise
        && Math.min(fa, fc) - fb > -Tolerance.PLUNGE * fb
        && c - a <= 64 * Math.ulp(b);
  }

  double place() {
    return b;
  }

  double value() {
    return fb;
  }
}
