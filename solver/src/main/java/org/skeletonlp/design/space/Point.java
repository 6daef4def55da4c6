package org.skeletonlp.design.space;

import java.util.Arrays;
import java.util.Comparator;

/**
 * One possible experiment.
 *
 * @param place its t, its index in a table, or its level of each factor
 * @param block the model of each of its responses over their error, one after another
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Point(double[] place, double[] block) {
  public static final Comparator<Point> BY_PLACE =
      Comparator.comparing(Point::place, Arrays::compare);
}
