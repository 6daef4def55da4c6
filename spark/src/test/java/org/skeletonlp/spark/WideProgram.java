package org.skeletonlp.spark;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.skeletonlp.model.LinearProgram;

/** Kinds of wide program. A column depends on its number alone, so any machine makes the same. */
public enum WideProgram {
  /** The cheapest mix of random columns with a given mean. */
  DENSE,

  /** Set partitioning, relaxed: each column covers about two rows, and many costs are equal. */
  SPARSE;

  /** Fills in the entries, and returns the cost. */
  double column(long number, double[] entries) {
    SplittableRandom random = new SplittableRandom(number * 1_000_003);
    if (this == SPARSE) {
      Arrays.setAll(entries, i -> random.nextInt(entries.length) < 2 ? 1 : 0);
      return 1 + random.nextInt(1000);
    }
    Arrays.setAll(entries, i -> i == 0 ? 1 : 2 * random.nextDouble() - 1);
    return 1 + random.nextDouble();
  }

  double[] rightHandSide(int rows) {
    double[] b = new double[rows];
    Arrays.setAll(b, i -> i == 0 || this == SPARSE ? 1 : 0.2 * Math.sin(i));
    return b;
  }

  SparkColumns cache(SparkSession spark, int rows, long columns, int partitions) {
    return SparkColumns.cache(on(spark, rows, columns, partitions), "id", "cost", "entries");
  }

  Dataset<Row> on(SparkSession spark, int rows, long columns, int partitions) {
    StructType schema =
        new StructType()
            .add("id", DataTypes.LongType)
            .add("cost", DataTypes.DoubleType)
            .add("entries", SQLDataTypes.VectorType());
    MapFunction<Long, Row> maker =
        number -> {
          double[] entries = new double[rows];
          return RowFactory.create(number, column(number, entries), Vectors.dense(entries));
        };
    return spark.range(0, columns, 1, partitions).map(maker, Encoders.row(schema));
  }

  LinearProgram listed(int rows, int columns) {
    double[][] a = new double[rows][columns];
    double[] costs = new double[columns];
    double[] entries = new double[rows];
    for (int j = 0; j < columns; j++) {
      costs[j] = column(j, entries);
      for (int i = 0; i < rows; i++) {
        a[i][j] = entries[i];
      }
    }
    return LinearProgram.standardForm(a, rightHandSide(rows), costs);
  }
}
