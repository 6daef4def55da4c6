package org.skeletonlp.design.space;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Pieces;
import org.skeletonlp.columns.search.Samples;

/**
 * Finds the values of a factor at which the model bends too sharply for even steps. A dose or a
 * time often does all its work in the first thousandth of its range.
 */
final class Grading {
  private static final int LINES = 8;

  private final Function<double[], double[]> model;
  private final int height;

  /** A place on each line that is looked along: two opposite corners, and some others. */
  private final double[][] anchors;

  Grading(List<Domain> domains, Function<double[], double[]> model) {
    this.model = model;
    anchors = new double[LINES][domains.size()];
    Random random = new Random(LINES);
    for (int axis = 0; axis < domains.size(); axis++) {
      double[] values = ((Pieces) domains.get(axis).withResolution(4)).even(4);
      anchors[0][axis] = values[0];
      anchors[1][axis] = values[values.length - 1];
      for (int line = 2; line < LINES; line++) {
        anchors[line][axis] = values[random.nextInt(values.length)];
      }
    }
    height = model.apply(anchors[0].clone()).length;
  }

  /** The rising values to add to a factor's even scan. */
  double[] bends(int axis, Samples even) {
    DoubleFunction<double[]> onEveryLine =
        t -> {
          double[] block = new double[LINES * height];
          for (int line = 0; line < LINES; line++) {
            double[] place = anchors[line].clone();
            place[axis] = t;
            System.arraycopy(model.apply(place), 0, block, line * height, height);
          }
          return block;
        };
    return even.hasCells()
        ? Arrays.stream(even.sharpBendsOf(height, onEveryLine)).sorted().distinct().toArray()
        : new double[0];
  }
}
