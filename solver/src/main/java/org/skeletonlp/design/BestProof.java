package org.skeletonlp.design;

import java.util.Arrays;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.method.dense.Dense;

/**
 * The directions with the best bound among an interior method's steps. Near the end, rounding
 * spoils the dual solution while the weights still gain.
 */
final class BestProof {
  private final Frame frame;
  private double[][] directions = {};
  private double bound;

  BestProof(Frame frame) {
    this.frame = frame;
  }

  void offer(double[][] offered) {
    double[][] images = Dense.product(offered, frame.terms);
    double highest = Arrays.stream(frame.products(images, images)).max().orElseThrow();
    double proved = strength(offered) / highest;
    if (directions.length == 0 || proved > bound) {
      directions = offered;
      bound = proved;
    }
  }

  private double strength(double[][] offered) {
    if (frame.criterion.kind() == Criterion.Kind.EIGENVALUE) {
      return Dense.sumOfSquares(Dense.product(offered, frame.targets));
    }
    double[] reaches = new double[offered.length];
    Arrays.setAll(reaches, k -> Dense.dot(offered[k], Dense.column(frame.targets, k)));
    return frame.criterion.isSmooth()
        ? Math.pow(Dense.sum(reaches), 2)
        : Dense.dot(reaches, reaches);
  }

  double[][] directions() {
    return directions;
  }
}
