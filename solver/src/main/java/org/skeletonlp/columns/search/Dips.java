package org.skeletonlp.columns.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** The local minima of a function whose values at the nodes of a scan are known. */
public final class Dips {
  /** A minimum, and the node from which it was refined. */
  public record Found(int node, double place, double value) {}

  private final Samples samples;
  private final double[] values;

  public Dips(Samples samples, double[] values) {
    this.samples = samples;
    this.values = values;
  }

  /**
   * Refines the minima that may be negative, and returns those that are, most promising first. Once
   * there are enough, only one that beats them all is added.
   *
   * @param noise the largest rounding error to expect in a value
   * @param noiseAt the same near a node
   */
  public List<Found> negative(
      DoubleUnaryOperator function, int enough, double noise, IntToDoubleFunction noiseAt) {
    List<Found> found = new ArrayList<>();
    Shortlist dips = shortlist();
    Dip dip = new Dip(function, noise);
    double best = 0;
    while (dips.hope() < (found.size() < enough ? 0 : best - noise)) {
      int node = dips.take();
      refine(dip, node, noiseAt.applyAsDouble(node));
      if (dip.value() < (found.size() < enough ? 0 : best)) {
        found.add(new Found(node, dip.place(), dip.value()));
        best = Math.min(best, dip.value());
      }
    }
    return found;
  }

  /** Refines only the minimum that lies downhill from a node. */
  public Found downhillFrom(int start, DoubleUnaryOperator function, double noise) {
    int node = start;
    while (samples.isLinked(node) && values[node + 1] < values[node]) {
      node++;
    }
    while (samples.isLinked(node - 1) && values[node - 1] < values[node]) {
      node--;
    }
    Dip dip = new Dip(function, noise);
    refine(dip, node, noise);
    return new Found(node, dip.place(), dip.value());
  }

  private void refine(Dip dip, int node, double noise) {
    dip.refine(samples, values, node, rise(node), noise);
    if (dip.isBottomless()) {
      throw Values.fault("the function grows without bound", dip.place());
    }
  }

  /** The local minima that may be negative once refined. A list's order serves as its curve. */
  private Shortlist shortlist() {
    Shortlist dips = new Shortlist();
    int last = samples.count() - 1;
    for (int node = 0; node <= last; node++) {
      boolean before = samples.isLinked(node - 1);
      boolean after = samples.isLinked(node);
      boolean alone = !before && !after;
      double value = values[node];
      if (((before || (alone && node > 0)) && values[node - 1] <= value)
          || ((after || (alone && node < last)) && values[node + 1] < value)) {
        continue;
      }
      double hope = value - rise(node);
      if (hope < 0) {
        dips.add(node, hope);
      }
    }
    return dips;
  }

  /**
   * How far the steeper slope beside a local minimum climbs over the wider cell. Neither a parabola
   * nor a V falls below the node by more than that.
   */
  private double rise(int node) {
    boolean before = samples.isLinked(node - 1);
    boolean after = samples.isLinked(node);
    if (!before && !after) {
      return 0;
    }
    int middle = before && after ? node : after ? node + 1 : node - 1;
    double left = samples.place(middle) - samples.place(middle - 1);
    double right = samples.place(middle + 1) - samples.place(middle);
    double uneven = left > 0 && right > 0 ? Math.max(left / right, right / left) : 1;
    double value = values[node];
    return uneven
        * Math.max(
            Math.abs(values[middle] - value),
            Math.max(Math.abs(values[middle - 1] - value), Math.abs(values[middle + 1] - value)));
  }
}
