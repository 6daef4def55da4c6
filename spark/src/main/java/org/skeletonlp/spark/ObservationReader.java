package org.skeletonlp.spark;

import static org.apache.spark.sql.functions.lit;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Reads the observations of a fit. The intercept's term comes first, and so is never redundant. */
record ObservationReader(String vectorName, String labelName, String weightName, boolean intercept)
    implements RowReader {

  static ObservationReader of(QuantileParams params) {
    return new ObservationReader(
        params.getFeaturesCol(),
        params.getLabelCol(),
        params.getWeightCol(),
        params.getFitIntercept());
  }

  /** The cells of the rows that this reads. */
  Column[] select(Dataset<?> table) {
    return new Column[] {
      Cells.vectors(table, vectorName),
      Cells.numbers(table, labelName),
      weightName.isEmpty() ? lit(1.0) : Cells.numbers(table, weightName)
    };
  }

  @Override
  public int addedEntries() {
    return intercept ? 1 : 0;
  }

  @Override
  public boolean skips(Row row) {
    return tag(row) == 0;
  }

  @Override
  public double[] entries(Row row) {
    double[] features = Cells.vector(vectorName, row.get(0));
    if (!intercept) {
      return features;
    }
    double[] terms = new double[features.length + 1];
    terms[0] = 1;
    System.arraycopy(features, 0, terms, 1, features.length);
    return terms;
  }

  @Override
  public double value(Row row) {
    return Cells.number(labelName, row.get(1));
  }

  @Override
  public double tag(Row row) {
    double weight = Cells.number(weightName, row.get(2));
    if (weight < 0) {
      throw new IllegalArgumentException(
          weightName + " is " + weight + ", but must not be negative");
    }
    return weight;
  }
}
