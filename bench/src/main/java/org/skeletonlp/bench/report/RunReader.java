package org.skeletonlp.bench.report;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Origin;

/** Reads JMH's JSON, whether the suite wrote it or JMH alone. */
final class RunReader {
  private static final Map<String, Double> MICROS =
      Map.of("ns/op", 1e-3, "us/op", 1.0, "ms/op", 1e3, "s/op", 1e6);

  private RunReader() {}

  /** Empty if the file has no results. */
  static Optional<Run> read(Path file) throws IOException {
    String text = Files.readString(file);
    String modified = Files.getLastModifiedTime(file).toInstant().toString();
    try {
      JsonArray results = JsonParser.parseString(text).getAsJsonArray();
      return results.isEmpty() ? Optional.empty() : Optional.of(run(results, modified));
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          file + " does not hold JMH's results as JSON: " + e.getMessage(), e);
    }
  }

  private static Run run(JsonArray results, String modified) {
    JsonObject first = results.get(0).getAsJsonObject();
    Origin origin =
        first.has(Origin.FIELD)
            ? new Gson().fromJson(first.get(Origin.FIELD), Origin.class)
            : new Origin(Origin.VERSION, "JMH alone", modified, "not recorded");
    if (origin.version() != Origin.VERSION) {
      throw new IllegalArgumentException("its version " + origin.version() + " is unknown here");
    }
    Map<Key, Figure> figures = new LinkedHashMap<>();
    for (JsonElement result : results) {
      Figure figure = figure(result.getAsJsonObject());
      figures.put(figure.key().essence(), figure);
    }
    return new Run(origin, field(first, "jdkVersion").getAsString(), figures);
  }

  private static Figure figure(JsonObject result) {
    String method = field(result, "benchmark").getAsString();
    Map<String, String> params = new TreeMap<>();
    field(result, "params")
        .getAsJsonObject()
        .asMap()
        .forEach((k, v) -> params.put(k, v.getAsString()));
    // The same model may have been reached by another path, and the page should show none.
    params.computeIfPresent("model", (k, path) -> path.replaceAll(".*[/\\\\]", ""));
    Map<String, Double> metrics = new TreeMap<>();
    field(result, "secondaryMetrics")
        .getAsJsonObject()
        .asMap()
        .forEach((k, v) -> metrics.put(k, field(v.getAsJsonObject(), "score").getAsDouble()));
    JsonObject primary = field(result, "primaryMetric").getAsJsonObject();
    Double unit = MICROS.get(field(primary, "scoreUnit").getAsString());
    if (unit == null) {
      throw new IllegalArgumentException(method + " was not run in the average-time mode");
    }
    double fastest =
        field(field(primary, "scorePercentiles").getAsJsonObject(), "0.0").getAsDouble();
    return new Figure(
        new Key(method.substring(0, method.lastIndexOf('.')), params), unit * fastest, metrics);
  }

  private static JsonElement field(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new IllegalArgumentException("a result has no " + name);
    }
    return object.get(name);
  }
}
