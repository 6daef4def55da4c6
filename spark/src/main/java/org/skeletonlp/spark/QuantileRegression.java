package org.skeletonlp.spark;

import java.util.Arrays;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * Exact quantile regression, as a Spark ML estimator. The rows stay on the executors, and a model
 * is returned only when its optimality has been checked on all of them.
 */
public final class QuantileRegression extends Estimator<QuantileRegressionModel>
    implements QuantileParams, MLWritable {
  private static final long serialVersionUID = 1;

  private final String uid;

  /** Makes an estimator of the median. */
  public QuantileRegression() {
    this(Identifiable.randomUID("quantReg"));
  }

  /** Makes an estimator of the median with this id. */
  public QuantileRegression(String uid) {
    this.uid = uid;
    Stages.setDefaults(this);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Sets {@link #featuresCol}. */
  public QuantileRegression setFeaturesCol(String name) {
    return with(featuresCol(), name);
  }

  /** Sets {@link #labelCol}. */
  public QuantileRegression setLabelCol(String name) {
    return with(labelCol(), name);
  }

  /** Sets {@link #weightCol}. Rows of weight 0 are left out, whatever else they hold. */
  public QuantileRegression setWeightCol(String name) {
    return with(weightCol(), name);
  }

  /** Sets {@link #predictionCol}. */
  public QuantileRegression setPredictionCol(String name) {
    return with(predictionCol(), name);
  }

  /** Sets {@link #quantile}. */
  public QuantileRegression setQuantile(double quantile) {
    return with(quantile(), quantile);
  }

  /** Sets {@link #fitIntercept}. */
  public QuantileRegression setFitIntercept(boolean on) {
    return with(fitIntercept(), on);
  }

  /** Sets {@link #driverRows}. */
  public QuantileRegression setDriverRows(int rows) {
    return with(driverRows(), rows);
  }

  private <T> QuantileRegression with(Param<T> param, T value) {
    set(param, value);
    return this;
  }

  /**
   * Fits a table.
   *
   * @throws IllegalArgumentException if it has no rows, a null, a number that is not finite, a
   *     negative weight, or vectors of several lengths
   * @throws IllegalStateException if no optimum could be certified
   */
  @Override
  public QuantileRegressionModel fit(Dataset<?> table) {
    transformSchema(table.schema());
    ObservationReader reader = ObservationReader.of(this);
    try (CachedBlocks blocks = CachedBlocks.load(table.select(reader.select(table)), reader)) {
      TableFit.Result fit = new TableFit(blocks, getQuantile(), getDriverRows()).solve();
      double[] all = fit.coefficients();
      QuantileRegressionModel model =
          new QuantileRegressionModel(
              uid,
              Arrays.copyOfRange(all, reader.addedEntries(), all.length),
              reader.intercept() ? all[0] : 0,
              fit.loss(),
              blocks.passes());
      return copyValues(model.setParent(this), ParamMap.empty());
    }
  }

  @Override
  public StructType transformSchema(StructType schema) {
    Cells.requireNumbers(schema, getLabelCol());
    if (!getWeightCol().isEmpty()) {
      Cells.requireNumbers(schema, getWeightCol());
    }
    return Stages.withPrediction(this, schema);
  }

  @Override
  public QuantileRegression copy(ParamMap extra) {
    return copyValues(new QuantileRegression(uid), extra);
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(this, saved -> {});
  }

  /** Returns the reader of saved estimators. */
  public static MLReader<QuantileRegression> read() {
    return SavedStage.reader(QuantileRegression.class, (uid, saved) -> new QuantileRegression(uid));
  }

  /** Loads a saved estimator. */
  public static QuantileRegression load(String path) {
    return read().load(path);
  }
}
