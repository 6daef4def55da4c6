package org.skeletonlp.spark;

import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.skeletonlp.kernel.Tiles;

/** Packs the rows of one partition into blocks, up to the first bad row. */
final class Packer implements Iterator<Block> {
  /** A block stays in the processor's cache while a pass reads it several times. */
  private static final int BLOCK_ENTRIES = 1 << 15;

  /** Small partitions would waste the rest of a longer block. */
  private static final int MAX_COLUMNS = 2048;

  private final Iterator<Row> rows;
  private final RowReader reader;
  private int height;
  private long read;
  private boolean failed;

  Packer(Iterator<Row> rows, RowReader reader) {
    this.rows = rows;
    this.reader = reader;
  }

  @Override
  public boolean hasNext() {
    return !failed && rows.hasNext();
  }

  @Override
  public Block next() {
    Block block = new Block(height, 0);
    do {
      Row row = rows.next();
      try {
        block = reader.skips(row) ? block : add(row, block);
      } catch (IllegalArgumentException bad) {
        block.fault = "row " + read + ": " + bad.getMessage();
        failed = true;
      }
      read++;
    } while (block.count() < capacity() && hasNext());
    return block;
  }

  private Block add(Row row, Block open) {
    double[] entries = reader.entries(row, height);
    height = entries.length;
    Block block = open.count() == 0 ? new Block(height, capacity()) : open;
    block.add(entries, reader.value(row), reader.tag(row));
    return block;
  }

  private int capacity() {
    return Tiles.padded(Math.min(MAX_COLUMNS, 1 + BLOCK_ENTRIES / (height + 1)));
  }
}
