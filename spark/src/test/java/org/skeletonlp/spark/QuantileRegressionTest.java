package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.spark.LocalSpark.session;
import static org.skeletonlp.spark.LocalSpark.table;

import java.util.List;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Status;
import org.skeletonlp.problems.Fit;

class QuantileRegressionTest {
  private static final int ROWS = 100_000;
  private static final int FEATURES = 3;

  /** So few rows for the driver that these tables are as long beside them as real ones. */
  private static QuantileRegression frugal() {
    return new QuantileRegression().setDriverRows(1).setWeightCol("weight");
  }

  private static void assertOptimal(QuantileRegressionModel model, Table kind, double quantile) {
    Fit expected = HybridSolver.create().solve(kind.fitting(ROWS, FEATURES, quantile));
    assertThat(expected.status()).isEqualTo(Status.OPTIMAL);
    double loss = 0;
    double[] x = new double[FEATURES];
    for (int j = 0; j < ROWS; j++) {
      double[] rest = kind.row(j, x);
      double residual = rest[Table.LABEL] - model.predict(Vectors.dense(x));
      loss += rest[Table.WEIGHT] * residual * (residual > 0 ? quantile : quantile - 1);
    }
    // An exact fit's loss is the rounding of its rows.
    double slack = 1e-9 * expected.loss() + 1e-15 * ROWS;
    assertThat(loss).isCloseTo(expected.loss(), within(slack));
    assertThat(model.loss()).isCloseTo(expected.loss(), within(slack));
  }

  @ParameterizedTest
  @EnumSource
  void reachesTheLossOfOneMachine(Table kind) {
    assertOptimal(frugal().fit(kind.on(session(), ROWS, FEATURES, 3)), kind, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"SMOOTH, 0.0001", "SMOOTH, 0.99", "MOSTLY_ZERO, 0.8", "WEIGHTED, 0.1"})
  void reachesItAtOtherQuantiles(Table kind, double quantile) {
    Dataset<Row> table = kind.on(session(), ROWS, FEATURES, 2);
    assertOptimal(frugal().setQuantile(quantile).fit(table), kind, quantile);
  }

  @Test
  void reachesItOnRowsSortedByResponseAmongEmptyPartitions() {
    Dataset<Row> table = Table.MOSTLY_ZERO.on(session(), ROWS, FEATURES, 2);
    Dataset<Row> lumpy =
        table.repartition(9, functions.expr("id % 3")).sortWithinPartitions("label");
    assertOptimal(frugal().setQuantile(0.7).fit(lumpy), Table.MOSTLY_ZERO, 0.7);
  }

  @ParameterizedTest
  @EnumSource(names = {"SMOOTH", "MOSTLY_ZERO"})
  void takesFewPassesAndASmallShareOfTheRows(Table kind) {
    int rows = 1_000_000;
    try (Traffic traffic = new Traffic(session())) {
      QuantileRegressionModel model = new QuantileRegression().fit(kind.on(session(), rows, 2, 2));
      assertThat(model.passes()).isLessThanOrEqualTo(8);
      assertThat(traffic.bytes() / model.passes()).isLessThan(rows * 3L * Double.BYTES / 10);
    }
    assertThat(session().sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void fitsASmallTableWithAndWithoutAnIntercept() {
    Dataset<Row> table =
        table(
            "`x.s`, label",
            "array(1), 3",
            "array(2), 5",
            "array(3), 7",
            "array(4), 9",
            "array(2), 90");
    QuantileRegression estimator = new QuantileRegression().setFeaturesCol("x.s");
    QuantileRegressionModel line = estimator.fit(table);
    assertThat(line.intercept()).isCloseTo(1, within(1e-12));
    assertThat(line.coefficients().toArray()).containsExactly(new double[] {2}, within(1e-12));
    assertThat(line.loss()).isCloseTo(42.5, withinPercentage(1e-10));
    QuantileRegressionModel ray = estimator.setFitIntercept(false).fit(table);
    assertThat(ray.intercept()).isZero();
    assertThat(ray.coefficients().apply(0)).isCloseTo(7.0 / 3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array(1), null, 1            | row 1: label is null
          array(1), double('NaN'), 1   | row 1: label is NaN
          null, 1, 1                   | row 1: features is null
          array(double('NaN')), 1, 1   | row 1: features[0] is NaN
          array(1, 2), 1, 1            | row 1: features has 2 entries, but has 1 in earlier rows
          array(1), 1, null            | row 1: weight is null
          array(1), 1, -1              | row 1: weight is -1.0, but must not be negative
          """)
  void namesABadCell(String row, String message) {
    Dataset<Row> table = table("features, label, weight", "array(1), 1, 1", row).coalesce(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frugal().fit(table))
        .withMessageContaining(message);
  }

  @Test
  void refusesAWrongSchemaOrSetting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frugal().fit(table("features, label, weight", "array(1), 'a', 1")))
        .withMessageContaining("'label' must hold numbers, but holds string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frugal().fit(table("features, label, weight", "1, 1, 1")))
        .withMessageContaining("'features' must hold ML vectors or arrays");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frugal().fit(table("features, label", "array(1), 1")))
        .withMessageContaining("weight");
    for (double quantile : new double[] {0, 1, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> frugal().setQuantile(quantile));
    }
  }

  @Test
  void takesFewPassesWhereTheNoiseSpansManyDecades() {
    Dataset<Row> table = Table.UNEVEN_NOISE.on(session(), ROWS, FEATURES, 2);
    assertThat(frugal().fit(table).passes()).isLessThanOrEqualTo(12);
  }

  @Test
  void neverPredictsOverAColumnWhoseNameDiffersInCase() {
    QuantileRegressionModel model = new QuantileRegressionModel("m", new double[] {2}, 1, 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.transform(table("features, Prediction", "array(1), 7")))
        .withMessageContaining("'prediction' already exists");
  }

  @Test
  void leavesOutRowsOfWeightZero() {
    Dataset<Row> table =
        table("features, label, weight", "null, null, 0", "array(0), 1, 2", "array(1), 3, 1");
    assertThat(frugal().fit(table).predict(Vectors.dense(new double[] {2})))
        .isCloseTo(5, within(1e-12));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> frugal().fit(table.where("weight = 0")))
        .withMessageContaining("no rows");
  }

  @Test
  void predictsNullForNullAndNanForAMissingFeature() {
    QuantileRegressionModel model = new QuantileRegressionModel("m", new double[] {2, 3}, 1, 0, 1);
    List<Row> rows =
        model.transform(table("features", "array(1, 1)", "null", "array(1, null)")).collectAsList();
    assertThat(rows).extracting(row -> row.get(1)).containsExactly(6.0, null, Double.NaN);
    assertThat(model.predict(Vectors.sparse(2, new int[] {1}, new double[] {2}))).isEqualTo(7);
    assertThatThrownBy(() -> model.transform(table("features", "array(1)")).collectAsList())
        .hasStackTraceContaining("expected 2 entries in the features, but got 1");
  }
}
