package org.skeletonlp.columns.search;

import java.util.List;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;

/** A built-in source, which can scan on the kernel that the solver was told to use. */
public interface BuiltInSource extends ColumnSource {
  void price(Kernel kernel, double costWeight, double[] y, ColumnSink sink);

  /** Whether two parameters are close, and all that lie between them name columns too. */
  boolean areNeighbours(double[] one, double[] other);

  /** The same columns on a finer scan, which follows these chosen ones; this if there is none. */
  BuiltInSource finer(List<WeightedColumn> chosen);

  @Override
  default void price(double costWeight, double[] y, ColumnSink sink) {
    price(Kernels.forModels(), costWeight, y, sink);
  }
}
