package org.skeletonlp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.design.space.Point;
import org.skeletonlp.design.space.Region;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * Moves points and weights until they have the information matrix of another design, by the method
 * of Levenberg and Marquardt.
 */
final class Matching {
  private static final int MOST_UNKNOWNS = 256;
  private static final int MOST_STEPS = 200;

  /** Steps in a row that may fail to take a tenth off the mismatch. */
  private static final int PATIENCE = 8;

  /** A weight (axis -1) or a coordinate, which changes M by the symmetric part of {@code u v'}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Unknown(int point, int axis, double[] u, double[] v) {}

  private final Region region;
  private final Metric metric;
  private final Control control;
  private final double[][] wanted;

  Matching(Region region, Metric metric, Mix model, Control control) {
    this.region = region;
    this.metric = metric;
    this.control = control;
    int rank = metric.of(model.points().get(0)).length;
    wanted = Dense.times(-1, less(new double[rank][rank], model));
  }

  /** Returns null if no match is found from this start. */
  @Nullable Mix from(Mix start) {
    Mix design = start;
    double[][] lack = less(wanted, design);
    double damping = 0.01;
    double mark = Dense.sumOfSquares(lack);
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < PATIENCE; step++, idle++) {
      List<Unknown> unknowns = unknowns(design);
      if (unknowns.size() > MOST_UNKNOWNS || !control.proceed()) {
        return null;
      }
      Mix trial = moved(design, unknowns, solve(unknowns, lack, damping));
      double[][] trialLack = less(wanted, trial);
      double mismatch = Dense.sumOfSquares(trialLack);
      if (Math.sqrt(mismatch) <= DesignTolerance.MATCH) {
        return trial;
      }
      if (trial.size() > 0 && mismatch < Dense.sumOfSquares(lack)) {
        design = trial;
        lack = trialLack;
        damping = Math.max(damping / 5, DesignTolerance.HESSIAN_RIDGE);
        idle = mismatch < 0.9 * mark ? -1 : idle;
        mark = idle < 0 ? mismatch : mark;
      } else {
        damping *= 10;
      }
    }
    return null;
  }

  /** A matrix less a design's information. */
  private double[][] less(double[][] matrix, Mix design) {
    double[][] rest = Dense.times(1, matrix);
    for (int i = 0; i < design.size(); i++) {
      double[] image = metric.of(design.points().get(i));
      for (int a = 0; a < image.length; a++) {
        Dense.add(rest[a], -design.weights()[i] * image[a], image);
      }
    }
    return rest;
  }

  private List<Unknown> unknowns(Mix design) {
    List<Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i < design.size() && unknowns.size() <= MOST_UNKNOWNS; i++) {
      Point point = design.points().get(i);
      double[] image = metric.of(point);
      unknowns.add(new Unknown(i, -1, image, image));
      for (int axis : region.freeAxes(point.place())) {
        double[] slope = metric.slope(region, point, axis);
        unknowns.add(new Unknown(i, axis, image, Dense.times(2 * design.weights()[i], slope)));
      }
    }
    return unknowns;
  }

  private static double[] solve(List<Unknown> unknowns, double[][] lack, double damping) {
    double[][] us = Dense.transposed(unknowns.stream().map(Unknown::u).toArray(double[][]::new));
    double[][] vs = Dense.transposed(unknowns.stream().map(Unknown::v).toArray(double[][]::new));
    double[][] normal = new double[unknowns.size()][unknowns.size()];
    double[] right = new double[unknowns.size()];
    for (int j = 0; j < right.length; j++) {
      double[] u = unknowns.get(j).u;
      double[] v = unknowns.get(j).v;
      Dense.addProducts(normal[j], Dense.combine(u, us), Dense.combine(v, vs));
      Dense.addProducts(normal[j], Dense.combine(u, vs), Dense.combine(v, us));
      normal[j][j] = normal[j][j] * (1 + damping) + Double.MIN_NORMAL;
      right[j] = 2 * Dense.dot(Dense.combine(u, lack), v);
    }
    double[][] root = Dense.cholesky(normal);
    return root == null ? new double[right.length] : Dense.solveBoth(root, right);
  }

  private Mix moved(Mix design, List<Unknown> unknowns, double[] step) {
    double[] weights = design.weights().clone();
    double[][] cells = new double[design.size()][region.axes()];
    for (int j = 0; j < step.length; j++) {
      Unknown unknown = unknowns.get(j);
      if (unknown.axis < 0) {
        weights[unknown.point] += step[j];
      } else {
        cells[unknown.point][unknown.axis] = step[j];
      }
    }
    Point[] points = new Point[design.size()];
    Arrays.setAll(points, i -> region.movedByCells(design.points().get(i).place(), cells[i]));
    return new Mix(List.of(points), weights).support();
  }
}
