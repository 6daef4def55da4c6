package org.skeletonlp.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.Solver;

/** Fits the rows of one group. */
record GroupFit(ObservationReader reader, double quantile) implements Serializable {
  static final StructType ANSWER =
      new StructType()
          .add("status", DataTypes.StringType)
          .add("loss", DataTypes.DoubleType)
          .add("intercept", DataTypes.DoubleType)
          .add("coefficients", DataTypes.createArrayType(DataTypes.DoubleType, false));

  /** A shuffle orders rows by chance, and that must not choose among equally good fits. */
  private static final Comparator<Observation> ORDER =
      Comparator.comparing(Observation::terms, Arrays::compare)
          .thenComparingDouble(Observation::response)
          .thenComparingDouble(Observation::weight);

  @SuppressWarnings("ArrayRecordComponent") // Never compared as a record.
  private record Observation(double[] terms, double response, double weight) {}

  List<Object> answer(List<Row> rows, Solver solver) {
    List<Observation> group = new ArrayList<>();
    for (Row row : rows) {
      if (!reader.skips(row)) {
        double[] terms = reader.entries(row, group.isEmpty() ? 0 : group.get(0).terms().length);
        group.add(new Observation(terms, reader.value(row), reader.tag(row)));
      }
    }
    if (group.isEmpty()) {
      throw new IllegalArgumentException("all weights are zero");
    }
    group.sort(ORDER);
    Fit fit =
        Fitting.of(
                group.stream().map(Observation::terms).toArray(double[][]::new),
                group.stream().mapToDouble(Observation::response).toArray(),
                Loss.quantile(quantile))
            .withWeights(group.stream().mapToDouble(Observation::weight).toArray())
            .solveWith(solver);
    double[] all = fit.coefficients();
    return List.of(
        fit.status().name(),
        fit.loss(),
        reader.intercept() ? all[0] : 0.0,
        Arrays.copyOfRange(all, reader.addedEntries(), all.length));
  }
}
