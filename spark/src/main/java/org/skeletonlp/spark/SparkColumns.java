package org.skeletonlp.spark;

import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.data.Checks;

/**
 * The columns of one very wide program, cached on the executors. Put it in a {@code
 * GeneralizedProgram}, beside any other sources, and solve that on the driver. A pricing call, the
 * judge's too, is one Spark job. It serves any number of solves until it is closed, also at the
 * same time.
 */
public final class SparkColumns implements ColumnSource, AutoCloseable {
  /** A pass costs far more than a longer working set, so it brings back many columns. */
  private static final int OFFERS_FOR_EACH_ROW = 32;

  private static final int LEAST_OFFERS = 512;
  private static final int MAX_OFFERED_ENTRIES = 1 << 20;

  private final CachedBlocks blocks;
  private final long stretch;
  private @Nullable Extremes extremes;

  private SparkColumns(CachedBlocks blocks) {
    this.blocks = blocks;
    long wanted = Math.max(LEAST_OFFERS, (long) OFFERS_FOR_EACH_ROW * blocks.height);
    long offers = Math.min(wanted, 1 + MAX_OFFERED_ENTRIES / blocks.height);
    stretch = (blocks.count + offers - 1) / offers;
  }

  /**
   * Reads, checks and caches a table that has one row for each column of the program.
   *
   * @param idCol whole numbers up to 2^53 in size, which are the parameters in a solution's support
   * @param costCol the costs
   * @param entriesCol ML vectors or arrays, with an entry for each row of the program
   * @throws IllegalArgumentException if the table is empty, has a null or a number that is not
   *     finite, or has vectors of several lengths
   */
  public static SparkColumns cache(
      Dataset<?> table, String idCol, String costCol, String entriesCol) {
    if (!Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType)
        .contains(table.schema().apply(idCol).dataType())) {
      throw Cells.wrongType(table.schema(), idCol, "whole numbers");
    }
    Dataset<Row> cells =
        table.select(
            Cells.column(table, idCol),
            Cells.numbers(table, costCol),
            Cells.vectors(table, entriesCol));
    return new SparkColumns(CachedBlocks.load(cells, new Reader(idCol, costCol, entriesCol)));
  }

  /** Returns the number of columns. */
  public long count() {
    return blocks.count;
  }

  /** Returns the passes over the columns so far, with the one that cached them. */
  public int passes() {
    return blocks.passes();
  }

  @Override
  public void seed(int count, ColumnSink sink) {
    ask(sink, 0);
  }

  @Override
  public void price(double costWeight, double[] y, ColumnSink sink) {
    Checks.length("the multipliers", y, blocks.height);
    int[] rows = IntStream.range(0, y.length).filter(i -> y[i] != 0).toArray();
    if (costWeight == 0 && rows.length == 1) {
      extremes().along(rows[0], y[rows[0]]).offerTo(sink);
    } else {
      ask(sink, costWeight, y);
    }
  }

  /** A solve asks for the extremes of each sparse row in turn, and one pass finds them all. */
  private synchronized Extremes extremes() {
    if (extremes == null) {
      extremes = blocks.pass(Extremes::new).treeReduce(Extremes::merge);
    }
    return extremes;
  }

  private void ask(ColumnSink sink, double costWeight, double... y) {
    long length = stretch;
    blocks
        .pass(() -> new BestColumns(length, costWeight, y))
        .reduce(BestColumns::merge)
        .offerTo(sink);
  }

  /** Returns the least cost of all columns. */
  @Override
  public double leastCost() {
    return blocks.leastValue;
  }

  /** Frees the executors' memory. */
  @Override
  public void close() {
    blocks.close();
  }

  private record Reader(String idName, String costName, String vectorName) implements RowReader {
    private static final long MAX_ID = 1L << 53;

    @Override
    public double[] entries(Row row) {
      return Cells.vector(vectorName, row.get(2));
    }

    @Override
    public double value(Row row) {
      return Cells.number(costName, row.get(1));
    }

    @Override
    public double tag(Row row) {
      double tag = Cells.number(idName, row.get(0));
      long id = ((Number) row.get(0)).longValue();
      if (id > MAX_ID || id < -MAX_ID) {
        throw new IllegalArgumentException(idName + " is " + id + ", but must be within 2^53");
      }
      return tag;
    }
  }
}
