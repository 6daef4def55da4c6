package org.skeletonlp.bench.workload;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last data that was made, so that benchmarks in one JVM need not make it again. Only one
 * is kept, since one may fill most of the heap.
 */
public final class Latest<T> {
  private @Nullable Object key;
  private @Nullable T value;

  public synchronized T get(Object wanted, Supplier<T> maker) {
    if (value == null || !wanted.equals(key)) {
      value = null;
      value = maker.get();
      key = wanted;
    }
    return value;
  }
}
