package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.skeletonlp.spark.LocalSpark.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  /** A model as the first version of the format has it. */
  private static final String SAVED =
      """
      {"class":"org.skeletonlp.spark.QuantileRegressionModel","timestamp":0,"sparkVersion":"4.0.5",\
      "uid":"q","formatVersion":1,"paramMap":{"quantile":0.9},"defaultParamMap":{},\
      "intercept":1.0,"loss":4.0,"passes":2,"coefficients":[2.0,3.0]}
      """;

  private final Dataset<Row> table =
      session().range(0, 500, 1, 2).selectExpr("id", "sin(id) as s", "id + cos(7 * id) as y");

  @TempDir Path folder;

  @Test
  void aPipelineAndItsModelAreSavedAndLoaded() throws IOException {
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"id", "s"}).setOutputCol("x"),
      new QuantileRegression()
          .setFeaturesCol("x")
          .setLabelCol("y")
          .setPredictionCol("top")
          .setQuantile(0.9)
    };
    new Pipeline().setStages(stages).save(folder + "/pipeline");
    PipelineModel fitted = Pipeline.load(folder + "/pipeline").fit(table);
    fitted.save(folder + "/model");
    PipelineModel loaded = PipelineModel.load(folder + "/model");

    assertThat(loaded.transform(table).collectAsList())
        .isEqualTo(fitted.transform(table).collectAsList());
    assertThat(loaded.transform(table).where("y < top - 1e-9").count()).isBetween(447L, 450L);
    assertThat(loaded.stages()[1].uid()).isEqualTo(stages[1].uid());
  }

  @Test
  void aSearchOverParametersFindsTheMedianBestInAbsoluteError() {
    QuantileRegression estimator = new QuantileRegression();
    TrainValidationSplit search =
        new TrainValidationSplit()
            .setEstimator(estimator)
            .setEvaluator(new RegressionEvaluator().setMetricName("mae"))
            .setEstimatorParamMaps(
                new ParamGridBuilder()
                    .addGrid(estimator.quantile(), new double[] {0.1, 0.45})
                    .build())
            .setSeed(1);
    var best =
        (QuantileRegressionModel) search.fit(Table.SMOOTH.on(session(), 500, 2, 2)).bestModel();
    assertThat(best.getQuantile()).isEqualTo(0.45);
  }

  @Test
  void theFirstFormatOpensAndIsNotOverwrittenUnasked() throws IOException {
    QuantileRegressionModel model = load(SAVED);
    assertThat(model.predict(Vectors.dense(1, 1))).isEqualTo(6);
    assertThat(model.getQuantile()).isEqualTo(0.9);
    assertThat(model.loss()).isEqualTo(4);
    assertThatIOException().isThrownBy(() -> model.save(folder.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion":1 | "formatVersion":2   | its format version is 2, but this release reads 1
          "formatVersion":1 | "formatVersion":1.5 | its format version is 1.5
          RegressionModel   | Regression          | it holds a org.skeletonlp.spark.QuantileRegression,
          "intercept"       | "other"             | it has no intercept
          [2.0,3.0]         | [2.0,"x"]           | for a number in coefficients
          [2.0,3.0]         | [2.0,1e999]         | for a number in coefficients
          [2.0,3.0]         | 2.0                 | for the list of coefficients
          "quantile":0.9    | "quantile":9.0      | quantile
          "quantile":0.9    | "labelCol":[]       | labelCol
          "quantile":0.9    | "depth":9           | the unknown parameter depth
          3.0]}             | 3.0                 | end-of-input
          """)
  void aDamagedOrNewerFileIsRefused(String from, String to, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(SAVED.replace(from, to)))
        .withMessageContainingAll("cannot load " + folder, message);
  }

  private QuantileRegressionModel load(String text) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("metadata")).resolve("part-0"), text);
    return QuantileRegressionModel.load(folder.toString());
  }
}
