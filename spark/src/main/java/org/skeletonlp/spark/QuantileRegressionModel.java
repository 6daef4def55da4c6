package org.skeletonlp.spark;

import static org.apache.spark.sql.functions.udf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.skeletonlp.data.Checks;

/** A fitted {@link QuantileRegression}. */
public final class QuantileRegressionModel extends Model<QuantileRegressionModel>
    implements QuantileParams, MLWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private final double[] coefficients;
  private final double intercept;
  private final double loss;
  private final int passes;

  QuantileRegressionModel(
      String uid, double[] coefficients, double intercept, double loss, int passes) {
    this.uid = uid;
    this.coefficients = coefficients;
    this.intercept = intercept;
    this.loss = loss;
    this.passes = passes;
    Stages.setDefaults(this);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Returns each feature's coefficient. It is 0 for one that only repeats earlier ones. */
  public Vector coefficients() {
    return Vectors.dense(coefficients.clone());
  }

  /** Returns the intercept, which is 0 if none was fitted. */
  public double intercept() {
    return intercept;
  }

  /** Returns the weighted sum of check losses on the table that was fitted. */
  public double loss() {
    return loss;
  }

  /** Returns the passes that the fit made over the table, with the one that cached it. */
  public int passes() {
    return passes;
  }

  /** Sets {@link #featuresCol}. */
  public QuantileRegressionModel setFeaturesCol(String name) {
    set(featuresCol(), name);
    return this;
  }

  /** Sets {@link #predictionCol}. */
  public QuantileRegressionModel setPredictionCol(String name) {
    set(predictionCol(), name);
    return this;
  }

  /** Returns the fitted quantile at these features. */
  public double predict(Vector features) {
    return predict(features.toArray());
  }

  private double predict(double[] features) {
    Checks.length("the features", features, coefficients.length);
    double sum = intercept;
    for (int i = 0; i < features.length; i++) {
      sum += coefficients[i] * features[i];
    }
    return sum;
  }

  /**
   * Adds the predictions. Null features give null, a null or NaN among them gives NaN, and a vector
   * of another length fails the job.
   */
  @Override
  public Dataset<Row> transform(Dataset<?> table) {
    transformSchema(table.schema());
    UDF1<Object, Double> predictor =
        cell -> cell == null ? null : predict(Cells.anyVector(getFeaturesCol(), cell));
    Column features = Cells.vectors(table, getFeaturesCol());
    return table.withColumn(
        getPredictionCol(), udf(predictor, DataTypes.DoubleType).apply(features));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Stages.withPrediction(this, schema);
  }

  @Override
  public QuantileRegressionModel copy(ParamMap extra) {
    QuantileRegressionModel copy =
        new QuantileRegressionModel(uid, coefficients, intercept, loss, passes);
    return copyValues(copy, extra).setParent(parent());
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(
        this,
        saved -> {
          saved.put("intercept", intercept).put("loss", loss).put("passes", passes);
          ArrayNode list = saved.putArray("coefficients");
          Arrays.stream(coefficients).forEach(list::add);
        });
  }

  /** Returns the reader of saved models. */
  public static MLReader<QuantileRegressionModel> read() {
    return SavedStage.reader(QuantileRegressionModel.class, QuantileRegressionModel::restore);
  }

  /** Loads a saved model. */
  public static QuantileRegressionModel load(String path) {
    return read().load(path);
  }

  private static QuantileRegressionModel restore(String uid, JsonNode saved) {
    JsonNode list = SavedStage.field(saved, "coefficients");
    if (!list.isArray()) {
      throw new IllegalArgumentException("it has " + list + " for the list of coefficients");
    }
    double[] coefficients = new double[list.size()];
    Arrays.setAll(coefficients, i -> SavedStage.number("coefficients", list.path(i)));
    return new QuantileRegressionModel(
        uid,
        coefficients,
        SavedStage.number("intercept", SavedStage.field(saved, "intercept")),
        SavedStage.number("loss", SavedStage.field(saved, "loss")),
        SavedStage.field(saved, "passes").intValue());
  }
}
