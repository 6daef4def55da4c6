package org.skeletonlp.method.skeleton;

import org.skeletonlp.data.Entries;

/** One level of the skeleton: what the build fixed, and where the iteration stands there. */
final class Level {
  /** The dimension of this level's images. */
  int rows;

  /** The vector that this level projects along, and its largest row; -1 if it is zero. */
  double[] a0 = new double[0];

  int pivotRow;

  /** The column whose image is a0. The top level has -1, as its a0 is the target. */
  int column;

  /** The projection coefficient of each column. */
  double[] g = new double[0];

  /** The size of the rounding error in g. */
  double noise;

  /** The relative estimates that this level hands down as the next one's costs. */
  double[] estimate = new double[0];

  /** The strict basis x0: a mix whose images add up to a0. It stays feasible for ever. */
  final Entries strictBasis = new Entries();

  /** The cost of the strict basis at the last descent. */
  double step;

  void reserve(int maxRows, int paddedColumns) {
    if (a0.length < maxRows) {
      a0 = new double[maxRows];
    }
    if (g.length < paddedColumns) {
      g = new double[paddedColumns + paddedColumns / 2];
      estimate = new double[g.length];
    }
  }
}
