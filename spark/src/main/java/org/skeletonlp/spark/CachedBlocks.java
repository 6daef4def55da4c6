package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * A table that is cached as blocks in its own partitions, and the passes over it. A column's
 * position is its number in the whole table.
 */
final class CachedBlocks implements AutoCloseable {
  /** The work of one task in a pass. It is then sent to the driver as its own result. */
  interface Visitor extends Serializable {
    /** The start is the position of the block's first column. */
    void visit(Block block, long start);
  }

  /** Makes a visitor on an executor. */
  interface Visitors<V extends Visitor> extends Supplier<V>, Serializable {}

  private final JavaRDD<Block> blocks;
  private final long[] starts;
  private final long[] checksums;
  private final AtomicInteger passes = new AtomicInteger(1);
  private volatile boolean closed;
  final int height;
  final long count;
  final double leastValue;
  final double sumOfTags;

  /** Reads and checks the whole table, which is the first pass. */
  static CachedBlocks load(Dataset<Row> table, RowReader reader) {
    JavaRDD<Block> blocks =
        table
            .javaRDD()
            .mapPartitions(rows -> new Packer(rows, reader))
            .setName("Skeleton LP tiles")
            .persist(StorageLevel.MEMORY_AND_DISK());
    CachedBlocks loaded = null;
    try {
      List<Census> parts = blocks.mapPartitions(Census::of).collect();
      loaded = new CachedBlocks(blocks, parts, reader);
      return loaded;
    } finally {
      if (loaded == null) {
        blocks.unpersist(false);
      }
    }
  }

  private CachedBlocks(JavaRDD<Block> blocks, List<Census> parts, RowReader reader) {
    this.blocks = blocks;
    starts = new long[parts.size() + 1];
    checksums = parts.stream().mapToLong(part -> part.checksum).toArray();
    int rows = 0;
    for (int k = 0; k < parts.size(); k++) {
      Census part = parts.get(k);
      rows = rows == 0 ? part.height : rows;
      if (part.count > 0 && part.height != rows) {
        throw new IllegalArgumentException(
            "partition " + k + ": " + reader.wrongLength(part.height, rows).getMessage());
      }
      if (part.fault != null) {
        throw new IllegalArgumentException("partition " + k + ", " + part.fault);
      }
      starts[k + 1] = starts[k] + part.count;
    }
    height = rows;
    count = starts[parts.size()];
    leastValue = parts.stream().mapToDouble(part -> part.leastValue).min().orElse(0);
    sumOfTags = parts.stream().mapToDouble(part -> part.sumOfTags).sum();
    if (count == 0) {
      throw new IllegalArgumentException("the table has no rows to work on");
    }
  }

  /** Returns each partition's visitor, after its visits. The caller runs one action on them. */
  <V extends Visitor> JavaRDD<V> pass(Visitors<V> visitors) {
    if (closed) {
      throw new IllegalStateException("the columns have been closed");
    }
    passes.incrementAndGet();
    long[] bounds = starts;
    long[] expected = checksums;
    return blocks.mapPartitionsWithIndex(
        (partition, cached) -> {
          V visitor = visitors.get();
          long position = bounds[partition];
          long checksum = 0;
          while (cached.hasNext()) {
            Block block = cached.next();
            requireSame(block.fault == null, partition);
            if (block.count() > 0) {
              visitor.visit(block, position);
            }
            position += block.count();
            checksum += block.checksum;
          }
          requireSame(checksum == expected[partition], partition);
          return List.of(visitor).iterator();
        },
        false);
  }

  private static void requireSame(boolean same, int partition) {
    if (!same) {
      throw new IllegalStateException(
          "partition "
              + partition
              + " was lost, and came back with other rows: save or checkpoint the table first");
    }
  }

  int passes() {
    return passes.get();
  }

  @Override
  public void close() {
    closed = true;
    blocks.unpersist(false);
  }

  /** What one partition holds. */
  private static final class Census implements Serializable {
    private static final long serialVersionUID = 1;

    int height;
    long count;
    long checksum;
    double leastValue = Double.POSITIVE_INFINITY;
    double sumOfTags;
    @Nullable String fault;

    static Iterator<Census> of(Iterator<Block> blocks) {
      Census census = new Census();
      blocks.forEachRemaining(census::add);
      return List.of(census).iterator();
    }

    private void add(Block block) {
      height = block.height();
      count += block.count();
      checksum += block.checksum;
      fault = block.fault;
      for (int j = 0; j < block.count(); j++) {
        leastValue = Math.min(leastValue, block.values[j]);
        sumOfTags += block.tags[j];
      }
    }
  }
}
