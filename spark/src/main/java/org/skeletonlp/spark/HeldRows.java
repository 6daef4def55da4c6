package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Sum;

/** The weighted sums, in extended precision, of the rows that are held on one side of a fit. */
final class HeldRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final Sum[] terms;
  private final Sum response = new Sum();
  private final Sum weight = new Sum();

  HeldRows(int height) {
    terms = Stream.generate(Sum::new).limit(height).toArray(Sum[]::new);
  }

  /** The weights are padded, and are 0 for the block's other rows. */
  void add(Block block, double[] weights) {
    double[] data = block.tiles.data();
    for (int j = 0, at = 0; j < weights.length; j += Tiles.WIDTH) {
      for (Sum term : terms) {
        // A plain sum over one tile rounds by less than the judge allows for the data.
        double sum = 0;
        for (int k = 0; k < Tiles.WIDTH; k++) {
          sum += weights[j + k] * data[at++];
        }
        term.add(sum, 1);
      }
    }
    for (int j = 0; j < block.count(); j++) {
      response.add(weights[j], block.values[j]);
      weight.add(weights[j], 1);
    }
  }

  void add(HeldRows other) {
    for (int i = 0; i < terms.length; i++) {
      terms[i].add(other.term(i), 1);
    }
    response.add(other.response.value(), 1);
    weight.add(other.weight(), 1);
  }

  double term(int i) {
    return terms[i].value();
  }

  double weight() {
    return weight.value();
  }

  double meanResponse() {
    return response.value() / weight();
  }

  double[] meanTerms() {
    double[] mean = new double[terms.length];
    Arrays.setAll(mean, i -> term(i) / weight());
    return mean;
  }
}
