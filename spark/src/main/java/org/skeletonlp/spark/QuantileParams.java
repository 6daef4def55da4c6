package org.skeletonlp.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;

/**
 * The parameters of a {@link QuantileRegression} and of its model. Spark compares parameters by
 * owner and name, so each call may make a new one.
 */
public sealed interface QuantileParams extends Params
    permits QuantileRegression, QuantileRegressionModel {
  /** The column of ML vectors or arrays of numbers; {@code features} by default. */
  default Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "features column name");
  }

  /** The column of responses; {@code label} by default. */
  default Param<String> labelCol() {
    return new Param<>(this, "labelCol", "label column name");
  }

  /** The column of weights; empty by default, for weights of 1. */
  default Param<String> weightCol() {
    return new Param<>(this, "weightCol", "weight column name; if empty, all weights are 1");
  }

  /** The column that the model adds; {@code prediction} by default. */
  default Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "prediction column name");
  }

  /** The quantile, strictly between 0 and 1; the median by default. */
  default DoubleParam quantile() {
    return new DoubleParam(
        this, "quantile", "the quantile, in (0, 1)", ParamValidators.inRange(0, 1, false, false));
  }

  /** Whether an intercept is fitted, as it is by default. */
  default BooleanParam fitIntercept() {
    return new BooleanParam(this, "fitIntercept", "whether to fit an intercept");
  }

  /**
   * About how many rows a pass brings to the driver, and never under 1,000 for each coefficient.
   * More rows mean fewer passes. The default, 0, chooses by the number of coefficients.
   */
  default IntParam driverRows() {
    return new IntParam(
        this,
        "driverRows",
        "about how many rows a pass brings to the driver; 0 chooses",
        ParamValidators.gtEq(0));
  }

  default String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  default String getLabelCol() {
    return getOrDefault(labelCol());
  }

  default String getWeightCol() {
    return getOrDefault(weightCol());
  }

  default String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  default double getQuantile() {
    return (Double) getOrDefault(quantile());
  }

  default boolean getFitIntercept() {
    return (Boolean) getOrDefault(fitIntercept());
  }

  default int getDriverRows() {
    return (Integer) getOrDefault(driverRows());
  }
}
