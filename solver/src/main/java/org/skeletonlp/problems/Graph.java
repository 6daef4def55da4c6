package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.skeletonlp.columns.search.Samples;

/**
 * A function at every point that was scanned or chosen, for plotting. Over a domain the points rise
 * and a value of NaN separates its intervals; over a table they keep the table's order.
 */
public final class Graph {
  private final double[] points;
  private final double[] values;

  private Graph(double[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  /** Evaluates at the nodes and at the chosen places, which rise; label turns a place into t. */
  static Graph of(
      Samples samples, double[] chosen, DoubleUnaryOperator label, DoubleUnaryOperator function) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int node = 0, next = 0; node < samples.count(); node++) {
      double place = samples.place(node);
      for (; next < chosen.length && chosen[next] <= place; next++) {
        if (chosen[next] < place) {
          all.add(chosen[next]);
        }
      }
      if (node > 0
          && !samples.isLinked(node - 1)
          && (samples.isLinked(node) || samples.isLinked(node - 2))) {
        all.add(Double.NaN);
      }
      all.add(place);
    }
    double[] places = all.build().toArray();
    double[] points = new double[places.length];
    double[] values = new double[places.length];
    Arrays.setAll(points, k -> label.applyAsDouble(places[Double.isNaN(places[k]) ? k - 1 : k]));
    Arrays.setAll(
        values, k -> Double.isNaN(places[k]) ? Double.NaN : function.applyAsDouble(places[k]));
    return new Graph(points, values);
  }

  /** Returns each point's t. */
  public double[] points() {
    return points.clone();
  }

  /** Returns the function at each point. */
  public double[] values() {
    return values.clone();
  }
}
