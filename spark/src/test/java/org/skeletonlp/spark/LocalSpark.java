package org.skeletonlp.spark;

import java.util.Arrays;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The tests' session, on two threads and the loopback address. */
final class LocalSpark {
  static final String LOOPBACK = "127.0.0.1";

  private LocalSpark() {}

  static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", LOOPBACK)
        .config("spark.driver.bindAddress", LOOPBACK)
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 3);
  }

  static SparkSession session() {
    return builder("local[2]").getOrCreate();
  }

  /** Drops the cached blocks and not the wish to cache them, as the loss of an executor does. */
  static void loseCachedPartitions() {
    JavaSparkContext.fromSparkContext(session().sparkContext())
        .getPersistentRDDs()
        .keySet()
        .forEach(id -> SparkEnv.get().blockManager().master().removeRdd(id, true));
  }

  /** A table from SQL literals, with one row in each string. */
  static Dataset<Row> table(String columns, String... rows) {
    String values = String.join(", ", Arrays.stream(rows).map(row -> "(" + row + ")").toList());
    return session().sql("select * from values " + values + " as t(" + columns + ")");
  }
}
