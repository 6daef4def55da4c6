package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.Status;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** One worker's executors run SIMD and the other's plain Java. Kryo carries their results. */
@Timeout(600)
class ClusterTest {
  private static final HybridSolver SOLVER = HybridSolver.create();
  private static final int SIZE = 60_000;

  private static Cluster cluster;
  private static Process victim;
  private static SparkSession spark;

  private final LongAccumulator rowsRead = spark.sparkContext().longAccumulator();

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    // A JVM has one Spark context at a time.
    LocalSpark.session().stop();
    cluster = new Cluster(home);
    String master = cluster.startMaster();
    victim = cluster.startWorker(master, "plain");
    cluster.startWorker(master, "simd");
    spark =
        LocalSpark.builder(master)
            .config("spark.executor.memory", "600m")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    if (spark != null) {
      spark.stop();
    }
    cluster.close();
  }

  @BeforeEach
  void awaitBothExecutors() throws Exception {
    // The driver counts as one.
    cluster.await(
        "an executor", () -> spark.sparkContext().statusTracker().getExecutorInfos().length == 3);
  }

  @Test
  void theExecutorsRunBothKernels() {
    var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    assumeTrue(options.getVMOption("UseFMA").getValue().equals("true"), "SIMD needs FMA");
    // A barrier starts both tasks at once, so each executor gets one.
    List<String> kernels =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(List.of(1, 2), 2)
            .map(task -> Kernels.automatic().name().split(" ", -1)[0])
            .rdd()
            .barrier()
            .mapPartitions(
                (Function1<Iterator<String>, Iterator<String>> & Serializable) names -> names,
                false,
                ClassTag.apply(String.class))
            .toJavaRDD()
            .collect();
    assertThat(kernels).containsExactlyInAnyOrder("plain", "simd");
  }

  @Test
  void aWideSolveOutlivesAnExecutor() {
    WideProgram kind = WideProgram.DENSE;
    Dataset<Row> table = counted(kind.on(spark, 8, SIZE, 4));
    try (SparkColumns columns = SparkColumns.cache(table, "id", "cost", "entries")) {
      GeneralizedProgram program = GeneralizedProgram.of(kind.rightHandSide(8), columns);
      GeneralizedSolution calm = SOLVER.solve(program);
      assertThat(rowsRead.sum()).isEqualTo(SIZE);

      endAnExecutorAtJob(2);
      GeneralizedSolution shaken = SOLVER.solve(program);

      assertThat(rowsRead.sum()).as("rows read, with the lost ones").isGreaterThan(SIZE);
      assertThat(shaken.status()).isEqualTo(Status.OPTIMAL);
      assertThat(shaken.dual()).isEqualTo(calm.dual());
      assertThat(shaken.objective())
          .isEqualTo(calm.objective())
          .isCloseTo(SOLVER.solve(kind.listed(8, SIZE)).objective(), withinPercentage(1e-7));
    }
  }

  @Test
  void aFitOutlivesAnExecutor() {
    Dataset<Row> table = Table.SMOOTH.on(spark, SIZE, 2, 4);
    QuantileRegression estimator = new QuantileRegression().setDriverRows(3000);
    QuantileRegressionModel calm = estimator.fit(table);

    endAnExecutorAtJob(3);
    QuantileRegressionModel shaken = estimator.fit(counted(table));

    assertThat(rowsRead.sum()).as("rows read, with the lost ones").isGreaterThan(SIZE);
    assertThat(shaken.coefficients()).isEqualTo(calm.coefficients());
    assertThat(shaken.loss())
        .isCloseTo(SOLVER.solve(Table.SMOOTH.fitting(SIZE, 2, 0.5)).loss(), withinPercentage(1e-7));
  }

  private Dataset<Row> counted(Dataset<Row> table) {
    LongAccumulator counter = rowsRead;
    FilterFunction<Row> all =
        row -> {
          counter.add(1);
          return true;
        };
    return table.filter(all);
  }

  private static void endAnExecutorAtJob(int number) {
    Traffic.awaitEvents(spark.sparkContext());
    AtomicInteger jobs = new AtomicInteger();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobStart(SparkListenerJobStart start) {
                if (jobs.incrementAndGet() == number) {
                  Cluster.endExecutors(victim);
                }
              }
            });
  }
}
