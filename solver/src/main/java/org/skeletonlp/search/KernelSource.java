package org.skeletonlp.search;

import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;

/** A built-in source, which can scan on the kernel that the solver was told to use. */
public interface KernelSource extends ColumnSource {
  void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink);

  @Override
  default void price(double costWeight, double[] y, ColumnSink sink) {
    price(Kernels.forModels(), costWeight, y, sink);
  }
}
