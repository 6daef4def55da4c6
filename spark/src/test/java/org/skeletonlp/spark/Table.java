package org.skeletonlp.spark;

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
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** Kinds of table to fit. A row depends on its number alone, so any machine makes the same. */
public enum Table {
  SMOOTH,
  MOSTLY_ZERO,
  COUNTS_BY_LEVEL,
  RARE_LEVELS,
  REPEATED_TERMS,
  HEAVY_TAILS,
  WEIGHTED,
  FAR_FROM_ZERO,
  EXACT,
  MOSTLY_TINY,
  HUGE_OUTLIERS,
  TWO_CLUSTERS,
  UNEVEN_NOISE,
  SORTED;

  static final int LABEL = 0;
  static final int WEIGHT = 1;

  /** Fills in the features, and returns the label and the weight. */
  double[] row(long number, double[] x) {
    SplittableRandom random = new SplittableRandom(number * 1_000_003);
    double plane = 1;
    for (int i = 0; i < x.length; i++) {
      x[i] = feature(number, i, x, random);
      plane += (i + 1) * 0.3 * x[i];
    }
    double noise = random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5;
    double chance = random.nextDouble();
    double label =
        switch (this) {
          case MOSTLY_ZERO -> chance < 0.8 + 0.15 * x[0] ? 0 : Math.exp(noise + x[1]);
          case COUNTS_BY_LEVEL -> Math.rint(plane + 2 * noise);
          case HEAVY_TAILS -> plane + Math.tan(Math.PI * (chance - 0.5));
          case FAR_FROM_ZERO -> 1e6 + x[1] + noise;
          case EXACT -> plane;
          case MOSTLY_TINY -> chance < 0.6 ? 1e-9 * noise : noise + x[0];
          case HUGE_OUTLIERS -> chance < 0.01 ? 1e15 : plane + noise;
          case TWO_CLUSTERS -> (double) (number / (x.length + 1) % 2 * 10) + noise;
          case UNEVEN_NOISE -> Math.pow(100, (double) (number % (x.length + 1))) * (2 + noise);
          case SORTED -> Math.sqrt(x[0]) + 0.01 * noise;
          default -> plane + noise * (1 + 0.5 * x[0]);
        };
    double weight = this != WEIGHTED ? 1 : chance < 0.2 ? 0 : 1 / random.nextDouble();
    return new double[] {label, weight};
  }

  private double feature(long number, int i, double[] x, SplittableRandom random) {
    double uniform = 2 * random.nextDouble() - 1;
    return switch (this) {
      case COUNTS_BY_LEVEL, TWO_CLUSTERS, UNEVEN_NOISE -> number % (x.length + 1) == i ? 1 : 0;
      case RARE_LEVELS ->
          i == 0 ? uniform : (number % (i == 1 ? 50_021 : 30_011) == 7) == (i == 1) ? 1 : 0;
      case REPEATED_TERMS -> i == 1 ? 1 - x[0] : i == 0 ? (double) (number % 2) : uniform;
      case HEAVY_TAILS -> 1 / uniform;
      case FAR_FROM_ZERO -> i == 0 ? 1.7e9 + 1e4 * uniform : uniform;
      case SORTED -> i == 0 ? (double) number : uniform;
      default -> uniform;
    };
  }

  Dataset<Row> on(SparkSession spark, long rows, int features, int partitions) {
    StructType schema =
        new StructType()
            .add("id", DataTypes.LongType)
            .add("features", SQLDataTypes.VectorType())
            .add("label", DataTypes.DoubleType)
            .add("weight", DataTypes.DoubleType);
    MapFunction<Long, Row> maker =
        number -> {
          double[] x = new double[features];
          double[] rest = row(number, x);
          return RowFactory.create(number, Vectors.dense(x), rest[LABEL], rest[WEIGHT]);
        };
    return spark.range(0, rows, 1, partitions).map(maker, Encoders.row(schema));
  }

  /** The same table on one machine, with an intercept first. */
  Fitting fitting(int rows, int features, double quantile) {
    double[][] terms = new double[features + 1][rows];
    double[] labels = new double[rows];
    double[] weights = new double[rows];
    double[] x = new double[features];
    for (int j = 0; j < rows; j++) {
      double[] rest = row(j, x);
      labels[j] = rest[LABEL];
      weights[j] = rest[WEIGHT];
      terms[0][j] = 1;
      for (int i = 0; i < features; i++) {
        terms[i + 1][j] = x[i];
      }
    }
    Fitting fitting = Fitting.ofColumns(terms, labels, Loss.quantile(quantile));
    return this == WEIGHTED ? fitting.withWeights(weights) : fitting;
  }
}
