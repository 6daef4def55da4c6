package org.skeletonlp.design.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.method.dense.Dense;

/** Points with a weight for each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Mix(List<Point> points, double[] weights) {
  public static final Mix NONE = new Mix(List.of(), new double[0]);

  public int size() {
    return weights.length;
  }

  /** The points whose weight is positive, in the order of their places. */
  public Mix support() {
    List<Integer> kept =
        IntStream.range(0, size())
            .filter(i -> weights[i] > 0)
            .boxed()
            .sorted((i, j) -> Point.BY_PLACE.compare(points.get(i), points.get(j)))
            .toList();
    return new Mix(
        kept.stream().map(points::get).toList(),
        kept.stream().mapToDouble(i -> weights[i]).toArray());
  }

  public int[] heaviestFirst() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -weights[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  public Mix heavierThan(double bar) {
    return new Mix(points, Arrays.stream(weights).map(w -> w > bar ? w : 0).toArray()).support();
  }

  /** The same with weights that sum to 1. */
  public Mix shares() {
    return new Mix(points, Dense.times(1 / Dense.sum(weights), weights));
  }
}
