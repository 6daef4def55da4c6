package org.skeletonlp.spark;

import java.util.Arrays;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** What the estimator and the model share as stages of a pipeline. */
final class Stages {
  private Stages() {}

  static void setDefaults(QuantileParams stage) {
    stage.setDefault(stage.featuresCol(), "features");
    stage.setDefault(stage.labelCol(), "label");
    stage.setDefault(stage.weightCol(), "");
    stage.setDefault(stage.predictionCol(), "prediction");
    stage.setDefault(stage.quantile(), 0.5);
    stage.setDefault(stage.fitIntercept(), true);
    stage.setDefault(stage.driverRows(), 0);
  }

  static StructType withPrediction(QuantileParams stage, StructType schema) {
    Cells.requireVectors(schema, stage.getFeaturesCol());
    String name = stage.getPredictionCol();
    // Spark would put the predictions in place of a column whose name differs only in case.
    if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException("the prediction column '" + name + "' already exists");
    }
    return schema.add(name, DataTypes.DoubleType);
  }
}
