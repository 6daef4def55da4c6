package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.spark.LocalSpark.session;
import static org.skeletonlp.spark.LocalSpark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

class SparkBatchTest {
  private static LinearProgram program(long id) {
    if (id == 13) {
      throw new ArithmeticException("unlucky");
    }
    return WideProgram.DENSE.listed(2 + (int) (id % 4), 40 + (int) id);
  }

  @Test
  void solvesEachProgramAsOneMachineDoesWithASolverForEachTask() {
    LongAccumulator solvers = session().sparkContext().longAccumulator();
    SparkBatch batch =
        SparkBatch.using(
            () -> {
              solvers.add(1);
              return HybridSolver.create();
            });
    List<Row> rows =
        batch
            .solve(session().range(0, 200, 1, 3), row -> program(row.getLong(0)), "id")
            .collectAsList();

    assertThat(solvers.sum()).isEqualTo(3);
    assertThat(rows).hasSize(200);
    assertThat(rows.get(13).<String>getAs("error"))
        .isEqualTo("java.lang.ArithmeticException: unlucky");
    for (Row row : rows.stream().filter(row -> row.getLong(0) != 13).toList()) {
      Solution expected = HybridSolver.create().solve(program(row.getLong(0)));
      assertThat(row.<String>getAs("status")).isEqualTo(expected.status().name());
      assertThat(Cells.vector("primal", row.getAs("primal"))).isEqualTo(expected.primal());
      assertThat(Cells.vector("dual", row.getAs("dual"))).isEqualTo(expected.dual());
    }
  }

  @Test
  void aBadProgramGivesARowWithItsError() {
    Dataset<Row> table =
        table(
            "a, b, c",
            "null, array(1), array(1, 2)",
            "array(array(1, double('NaN'))), array(1), array(1, 2)",
            "array(array(1, 1)), array(1), array(1)",
            "array(array(1, 1)), array(-1), array(1, 2)",
            "array(array(1, 1)), array(3), array(1, 2)");
    List<Row> rows =
        SparkBatch.create()
            .solve(table.coalesce(1), SparkBatch.standardForm("a", "b", "c"))
            .collectAsList();

    assertThat(rows)
        .extracting(row -> row.get(0))
        .containsExactly(null, null, null, "INFEASIBLE", "OPTIMAL");
    assertThat(rows.get(0).<String>getAs("error")).isEqualTo("a is null");
    assertThat(rows.get(1).<String>getAs("error")).contains("a[0][1] is NaN");
    assertThat(rows.get(2).<String>getAs("error")).contains("entries");
    assertThat(rows.get(4).<String>getAs("error")).isNull();
    assertThat(rows.get(4).<Double>getAs("objective")).isEqualTo(3);
  }

  @Test
  void fitsEachGroupAsTheEstimatorDoesInAnyPartitioning() {
    QuantileRegression settings = new QuantileRegression().setQuantile(0.8).setWeightCol("weight");
    Dataset<Row> table = Table.WEIGHTED.on(session(), 3000, 2, 2).selectExpr("*", "id % 3 as k");
    List<Row> fits = SparkBatch.create().fitGroups(table, settings, "k").collectAsList();

    assertThat(fits).hasSize(3);
    for (Row fit : fits) {
      assertThat(fit.<Double>getAs("loss"))
          .isCloseTo(settings.fit(table.where("k = " + fit.get(0))).loss(), withinPercentage(1e-7));
    }
    assertThat(SparkBatch.create().fitGroups(table.repartition(5), settings, "k").collectAsList())
        .containsExactlyInAnyOrderElementsOf(fits);
  }

  @Test
  void aBadGroupGivesARowWithItsErrorAndNullIsAKey() {
    Dataset<Row> table =
        table(
            "k, features, label, w",
            "'gap', array(1), null, 1",
            "'ragged', array(1), 1, 1",
            "'ragged', array(1, 2), 1, 1",
            "'weightless', array(1), 1, 0",
            "null, array(1), 2, 1");
    QuantileRegression settings = new QuantileRegression().setWeightCol("w");

    assertThat(SparkBatch.create().fitGroups(table.coalesce(1), settings, "k").collectAsList())
        .extracting(row -> tuple(row.get(0), row.getAs("status"), row.getAs("error")))
        .containsExactlyInAnyOrder(
            tuple("gap", null, "label is null"),
            tuple("ragged", null, "features has 2 entries, but has 1 in earlier rows"),
            tuple("weightless", null, "all weights are zero"),
            tuple(null, "OPTIMAL", null));
  }

  @Test
  void refusesAKeyWithTheNameOfAnAnswer() {
    Dataset<Row> table = table("Status, features, label", "1, array(1), 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkBatch.create().fitGroups(table, new QuantileRegression(), "Status"))
        .withMessageContaining("its own column 'Status'");
  }
}
