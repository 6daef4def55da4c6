package org.skeletonlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command's tests run the rest of the manual, but they have no Spark. */
class ManualTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java spark\\R(.*?)```");

  @Test
  void theExampleFitsATableAndSavesItsModel(@TempDir Path folder) throws Exception {
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../docs/spark.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Delays.java"), example.group(1));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();

    String[] arguments = {folder.resolve("trips").toString(), folder.resolve("model").toString()};
    Dataset<Row> trips =
        LocalSpark.session()
            .range(700)
            .selectExpr("id % 7 as distance", "id % 5 as load", "1 + id % 7 * 2 - id % 5 as delay");
    trips.write().parquet(arguments[0]);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Delays").getMethod("main", String[].class).invoke(null, (Object) arguments);
    }

    QuantileRegressionModel model = QuantileRegressionModel.load(arguments[1]);
    assertThat(model.intercept()).isCloseTo(1, within(1e-9));
    assertThat(model.coefficients().toArray()).containsExactly(new double[] {2, -1}, within(1e-9));
  }
}
