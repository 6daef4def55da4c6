package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.method.dense.ExactSums;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * A well-conditioned basis for the model, and nodes that determine it, by elimination with the
 * largest pivot. For powers of t these are Newton's polynomials at Leja's points.
 */
final class Whitening {

  /** A mix of the terms up to this one that is zero at every node. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Repeat(int term, double[] mix) {}

  private final Samples nodes;
  private final List<double[]> mixes = new ArrayList<>();
  private final List<double[]> pivots = new ArrayList<>();
  final List<Repeat> repeats = new ArrayList<>();
  final TreeSet<Integer> start = new TreeSet<>();

  Whitening(Kernel kernel, Samples nodes) {
    this.nodes = nodes;
    Tiles tiles = nodes.tiles();
    double[] values = new double[Tiles.padded(tiles.columns())];
    for (int term = 0; term < nodes.height(); term++) {
      double[] mix = new double[nodes.height()];
      mix[term] = 1;
      for (int pass = 0; pass < 2 * rank(); pass++) {
        Dense.add(mix, -ExactSums.dot(mix, pivots.get(pass % rank())), mixes.get(pass % rank()));
      }
      kernel.price(tiles, 0, values.length, 0, values, mix, values);
      int best = 0;
      for (int column = 1; column < tiles.columns(); column++) {
        best = Math.abs(values[column]) > Math.abs(values[best]) ? column : best;
      }
      double[] pivot = new double[mix.length];
      tiles.getColumn(best, pivot);
      double value = ExactSums.dot(mix, pivot);
      if (Math.abs(value) > DesignTolerance.REPEATED_TERM * parts(mix)) {
        mixes.add(Dense.times(1 / value, mix));
        pivots.add(pivot);
        start.add(nodes.nodeOfColumn(best));
      } else {
        repeats.add(new Repeat(term, mix));
      }
    }
  }

  private double parts(double[] mix) {
    double parts = 0;
    for (int i = 0; i < mix.length; i++) {
      parts += Math.abs(mix[i]) * nodes.size(i);
    }
    return parts;
  }

  int rank() {
    return mixes.size();
  }

  int terms() {
    return nodes.height();
  }

  /** Whether the repeats keep every design from estimating a target. */
  boolean hides(double[] target) {
    double size = 0;
    for (int i = 0; i < target.length; i++) {
      size = nodes.size(i) > 0 ? Math.max(size, Math.abs(target[i]) / nodes.size(i)) : size;
    }
    double stray = DesignTolerance.STRAY_TARGET * size;
    return repeats.stream()
        .anyMatch(
            repeat -> Math.abs(ExactSums.dot(repeat.mix, target)) > stray * parts(repeat.mix));
  }

  /** One response's terms, or a target, in the new basis. */
  double[] of(double[] block, int response) {
    double[] terms = Arrays.copyOfRange(block, response * terms(), (response + 1) * terms());
    double[] white = new double[rank()];
    for (int i = 0; i < white.length; i++) {
      white[i] = ExactSums.dot(mixes.get(i), terms);
    }
    return white;
  }

  /** Directions of the new basis, as directions of the caller's. */
  double[][] back(double[][] directions) {
    return Dense.product(directions, mixes.toArray(double[][]::new));
  }
}
