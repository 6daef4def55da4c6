package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skeletonlp.spark.LocalSpark.session;
import static org.skeletonlp.spark.LocalSpark.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

class SparkColumnsTest {
  private static final HybridSolver SOLVER = HybridSolver.create();
  private static final AtomicInteger READINGS = new AtomicInteger();

  private static SparkColumns cache(Dataset<Row> table) {
    return SparkColumns.cache(table, "id", "cost", "entries");
  }

  private static GeneralizedSolution solve(ColumnSource columns, double... b) {
    return SOLVER.solve(GeneralizedProgram.of(b, columns));
  }

  @ParameterizedTest
  @EnumSource
  void reachesTheOptimumOfOneMachineInAFewPasses(WideProgram kind) {
    Solution expected = SOLVER.solve(kind.listed(24, 60_000));
    try (SparkColumns columns = kind.cache(session(), 24, 60_000, 3)) {
      GeneralizedSolution solution = solve(columns, kind.rightHandSide(24));
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(expected.objective(), withinPercentage(1e-7));
      assertThat(columns.count()).isEqualTo(60_000);
      assertThat(columns.passes()).isLessThanOrEqualTo(12);
      assertThat(solution.support())
          .isNotEmpty()
          .allSatisfy(
              chosen -> {
                double[] entries = new double[24];
                assertThat(chosen.cost())
                    .isEqualTo(kind.column((long) chosen.parameter()[0], entries));
                assertThat(chosen.column()).isEqualTo(entries);
              });
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameBitsInAnyPartitioning(WideProgram kind) {
    List<double[]> duals = new ArrayList<>();
    for (int partitions : new int[] {1, 7}) {
      try (SparkColumns columns = kind.cache(session(), 12, 9000, partitions)) {
        duals.add(solve(columns, kind.rightHandSide(12)).dual());
      }
    }
    assertThat(duals.get(1)).isEqualTo(duals.get(0));
  }

  @Test
  void sendsTheDriverNoMoreOfTenTimesTheColumns() {
    assertThat(bytesOfAPass(200_000)).isLessThan(bytesOfAPass(20_000) * 11 / 10);
  }

  private static long bytesOfAPass(int count) {
    try (SparkColumns columns = WideProgram.DENSE.cache(session(), 4, count, 2);
        Traffic traffic = new Traffic(session())) {
      columns.price(1, new double[] {5, 0, 0, 0}, (cost, column, id) -> {});
      return traffic.bytes();
    }
  }

  @Test
  void findsAViolatedColumnThatIsTinyBesideTheOthers() {
    Dataset<Row> table =
        session()
            .range(5000)
            .selectExpr(
                "id",
                "if(id = 777, 1e-30, 2.0d) as cost",
                "array(if(id = 777, 1e-30, 1.0d)) as entries");
    try (SparkColumns columns = cache(table)) {
      assertThat(solve(columns, 1).objective()).isCloseTo(1, withinPercentage(1e-7));
    }
  }

  @Test
  void tellsInfeasibleFromUnboundedAmongEmptyPartitions() {
    Dataset<Row> table =
        table("id, cost, entries", "1, -1, array(1, 0)", "2, 0, array(-1, 0)", "3, 1, array(0, 1)");
    try (SparkColumns columns = cache(table.repartition(8))) {
      assertThat(solve(columns, 1, -1).status()).isEqualTo(Status.INFEASIBLE);
      assertThat(solve(columns, 1, 1).status()).isEqualTo(Status.UNBOUNDED);
    }
  }

  @Test
  void standsBesideOtherSources() {
    ColumnSource slack = (weight, y, sink) -> sink.offer(0, new double[] {0, 1});
    try (SparkColumns columns =
        cache(table("id, cost, entries", "1, 3, array(1, 1)", "2, 1, array(1, 5)"))) {
      GeneralizedProgram program = GeneralizedProgram.of(new double[] {1, 7}, columns, slack);
      assertThat(SOLVER.solve(program).objective()).isEqualTo(1);
      assertThatThrownBy(() -> solve(columns, 1, 2, 3))
          .hasMessageContaining("has 2 entries instead of 3");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2, null, array(1, 2)              | row 1: cost is null
          2, double('NaN'), array(1, 2)     | row 1: cost is NaN
          null, 1, array(1, 2)              | row 1: id is null
          9007199254740993, 1, array(1, 2)  | must be within 2^53
          2, 1, null                        | row 1: entries is null
          2, 1, array(1, null)              | row 1: entries[1] is null
          2, 1, array(1, double('inf'))     | row 1: entries[1] is Infinity
          2, 1, array(1, 2, 3)              | row 1: entries has 3 entries, but has 2 in earlier rows
          2.5, 1, array(1, 2)               | the column 'id' must hold whole numbers
          """)
  void namesABadCellAndKeepsNothingCached(String row, String message) {
    Dataset<Row> table = table("id, cost, entries", "1, 1, array(1, 1)", row).coalesce(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cache(table))
        .withMessageContaining(message);
    assertThat(session().sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void refusesLengthsThatDifferBetweenPartitionsAndAnEmptyTable() {
    Dataset<Row> table = table("id, cost, entries", "1, 1, array(1, 1)", "2, 1, array(1)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cache(table))
        .withMessageContaining("partition 1: entries has 1 entries, but has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cache(table.limit(0)))
        .withMessageContaining("no rows");
  }

  @Test
  void refusesAPartitionThatComesBackWithOtherRows() {
    UDF0<Integer> fickle = () -> READINGS.incrementAndGet();
    Dataset<Row> table =
        session()
            .range(0, 10, 1, 1)
            .selectExpr("id", "array(1) as entries")
            .withColumn(
                "cost", functions.udf(fickle, DataTypes.IntegerType).asNondeterministic().apply());
    try (SparkColumns columns = cache(table)) {
      LocalSpark.loseCachedPartitions();
      assertThatThrownBy(() -> solve(columns, 1)).hasMessageContaining("came back with other rows");
    }
  }

  @Test
  void freesTheExecutorsWhenClosed() {
    SparkColumns columns = cache(table("id, cost, entries", "1, 1, array(1)"));
    assertThat(session().sparkContext().getPersistentRDDs().size()).isOne();
    columns.close();
    assertThat(session().sparkContext().getPersistentRDDs().size()).isZero();
    assertThatThrownBy(() -> solve(columns, 1)).hasMessageContaining("closed");
  }
}
