package org.skeletonlp.transform.presolve;

/** The entries that a row or a column had when a reduction was made. */
final class Line {
  final int[] index;
  final double[] value;

  Line(int size) {
    index = new int[size];
    value = new double[size];
  }

  double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }
}
