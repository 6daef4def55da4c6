package org.skeletonlp.columns.search;

import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;

/** A built-in source, which can scan on the kernel that the solver was told to use. */
public interface BuiltInSource extends ColumnSource {
  void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink);

  /** Whether two parameters are close, and all that lie between them name columns too. */
  boolean areNeighbours(double[] one, double[] other);

  @Override
  default void price(double costWeight, double[] y, ColumnSink sink) {
    price(Kernels.forModels(), costWeight, y, sink);
  }
}
