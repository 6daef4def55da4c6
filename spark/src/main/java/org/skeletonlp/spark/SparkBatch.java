package org.skeletonlp.spark;

import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.problems.Solver;

/**
 * Solves many small problems on the executors, with a workspace for each task. Each gives one row.
 * If building or solving it throws, that row has the cause in {@code error} and null in the other
 * answer columns, and the job goes on. Immutable.
 */
public final class SparkBatch {
  private static final StructType SOLUTION =
      new StructType()
          .add("status", DataTypes.StringType)
          .add("objective", DataTypes.DoubleType)
          .add("primal", DataTypes.createArrayType(DataTypes.DoubleType, false))
          .add("dual", DataTypes.createArrayType(DataTypes.DoubleType, false));

  /** Gives the answer's cells for one row. */
  private interface Job extends Serializable {
    List<Object> answer(Row row, Solver solver) throws Exception;
  }

  private final Function0<HybridSolver> solvers;

  private SparkBatch(Function0<HybridSolver> solvers) {
    this.solvers = solvers;
  }

  /** Returns a batch that solves with the default settings. */
  public static SparkBatch create() {
    return using(HybridSolver::create);
  }

  /** Returns a batch whose tasks each call this for their solver. */
  public static SparkBatch using(Function0<HybridSolver> solvers) {
    return new SparkBatch(Objects.requireNonNull(solvers, "solvers"));
  }

  /**
   * Returns the reader of {@code min c'x, Ax = b, x >= 0} from three columns: an array of A's rows,
   * b and c. Each vector is an ML vector or an array of numbers.
   */
  public static MapFunction<Row, LinearProgram> standardForm(
      String aCol, String bCol, String cCol) {
    return row -> {
      List<?> rows = Cells.list(aCol, row.getAs(aCol));
      double[][] a = new double[rows.size()][];
      Arrays.setAll(a, i -> Cells.vector(aCol + "[" + i + "]", rows.get(i)));
      return LinearProgram.standardForm(
          a, Cells.vector(bCol, row.getAs(bCol)), Cells.vector(cCol, row.getAs(cCol)));
    };
  }

  /**
   * Solves the program of each row. The result has the kept columns, and then {@code status},
   * {@code objective}, {@code primal}, {@code dual} and {@code error}.
   */
  public Dataset<Row> solve(
      Dataset<?> table, MapFunction<Row, LinearProgram> program, String... keptCols) {
    int[] kept = Arrays.stream(keptCols).mapToInt(table.schema()::fieldIndex).toArray();
    return run(
        solvers,
        table.toDF(),
        kept,
        SOLUTION,
        (row, solver) -> {
          Solution solution =
              solver.solve(Objects.requireNonNull(program.call(row), "the program is null"));
          return List.of(
              solution.status().name(), solution.objective(), solution.primal(), solution.dual());
        });
  }

  /**
   * Fits each group of rows that agree in the key columns, with an estimator's settings. A group
   * must fit in one task's memory. The result has the keys, and then {@code status}, {@code loss},
   * {@code intercept}, {@code coefficients} and {@code error}.
   */
  public Dataset<Row> fitGroups(Dataset<?> table, QuantileRegression settings, String... keyCols) {
    if (keyCols.length == 0) {
      throw new IllegalArgumentException("groups need at least one key column");
    }
    GroupFit fit = new GroupFit(ObservationReader.of(settings), settings.getQuantile());
    Column[] cells = fit.reader().select(table);
    Arrays.setAll(cells, k -> cells[k].as("cell" + k));
    Dataset<Row> groups =
        table
            .groupBy(
                Arrays.stream(keyCols).map(key -> Cells.column(table, key)).toArray(Column[]::new))
            .agg(collect_list(struct(cells)));
    int[] keys = new int[keyCols.length];
    Arrays.setAll(keys, k -> k);
    return run(
        solvers,
        groups,
        keys,
        GroupFit.ANSWER,
        (row, solver) -> fit.answer(row.getList(keys.length), solver));
  }

  /** Static, so that the task does not take this batch along. */
  private static Dataset<Row> run(
      Function0<HybridSolver> solvers, Dataset<Row> table, int[] kept, StructType answer, Job job) {
    int width = answer.size();
    MapPartitionsFunction<Row, Row> task =
        rows -> {
          TaskSolver solver = new TaskSolver(solvers.call());
          return new Iterator<>() {
            @Override
            public boolean hasNext() {
              return rows.hasNext();
            }

            @Override
            public Row next() {
              return answer(rows.next(), kept, width, job, solver);
            }
          };
        };
    return table.mapPartitions(task, Encoders.row(schema(table.schema(), kept, answer)));
  }

  private static Row answer(Row row, int[] kept, int width, Job job, TaskSolver solver) {
    List<Object> cells = new ArrayList<>();
    Arrays.stream(kept).forEach(k -> cells.add(row.get(k)));
    try {
      cells.addAll(job.answer(row, solver));
      cells.add(null);
    } catch (Exception | OutOfMemoryError | StackOverflowError failure) {
      // The two errors mean a problem too large, and its memory is free again after the reset.
      solver.reset();
      cells.addAll(Collections.nCopies(width, null));
      boolean plain = failure instanceof IllegalArgumentException && failure.getMessage() != null;
      cells.add(plain ? failure.getMessage() : failure.toString());
    }
    return RowFactory.create(cells.toArray());
  }

  private static StructType schema(StructType input, int[] kept, StructType answer) {
    StructType schema = new StructType();
    StructType added = answer.add("error", DataTypes.StringType);
    for (int k : kept) {
      String name = input.apply(k).name();
      if (Arrays.stream(added.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "the result has its own column '" + name + "': rename yours");
      }
      schema = schema.add(input.apply(k));
    }
    for (StructField field : added.fields()) {
      schema = schema.add(field);
    }
    return schema;
  }
}
