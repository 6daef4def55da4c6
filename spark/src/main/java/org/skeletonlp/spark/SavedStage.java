package org.skeletonlp.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Encoders;

/**
 * Saves a stage as the one line of JSON that a Spark pipeline looks for, with our format's version
 * and the stage's own fields added.
 */
final class SavedStage {
  private static final int FORMAT_VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private SavedStage() {}

  static MLWriter writer(QuantileParams stage, Consumer<ObjectNode> ownFields) {
    return new MLWriter() {
      @Override
      public void saveImpl(String path) {
        ObjectNode saved =
            JSON.createObjectNode()
                .put("class", stage.getClass().getName())
                .put("timestamp", System.currentTimeMillis())
                .put("sparkVersion", sparkSession().version())
                .put("uid", stage.uid())
                .put("formatVersion", FORMAT_VERSION);
        ObjectNode set = saved.putObject("paramMap");
        ObjectNode defaults = saved.putObject("defaultParamMap");
        for (Param<?> param : stage.params()) {
          (stage.isSet(param) ? set : defaults).putPOJO(param.name(), stage.getOrDefault(param));
        }
        ownFields.accept(saved);
        sparkSession()
            .createDataset(List.of(saved.toString()), Encoders.STRING())
            .coalesce(1)
            .write()
            .text(metadata(path));
      }
    };
  }

  /** The maker gets the uid and all fields. */
  static <T extends QuantileParams> MLReader<T> reader(
      Class<T> type, BiFunction<String, JsonNode, T> maker) {
    return new MLReader<>() {
      @Override
      public T load(String path) {
        List<String> lines = sparkSession().read().textFile(metadata(path)).collectAsList();
        try {
          return read(JSON.readTree(String.join("\n", lines)), type, maker);
        } catch (JsonProcessingException | IllegalArgumentException bad) {
          throw new IllegalArgumentException("cannot load " + path + ": " + bad.getMessage(), bad);
        }
      }
    };
  }

  private static <T extends QuantileParams> T read(
      JsonNode saved, Class<T> type, BiFunction<String, JsonNode, T> maker) {
    String found = field(saved, "class").asText();
    if (!found.equals(type.getName())) {
      throw new IllegalArgumentException("it holds a " + found + ", not a " + type.getName());
    }
    JsonNode version = field(saved, "formatVersion");
    if (!version.isInt() || version.intValue() != FORMAT_VERSION) {
      throw new IllegalArgumentException(
          "its format version is %s, but this release reads %d".formatted(version, FORMAT_VERSION));
    }
    T stage = maker.apply(field(saved, "uid").asText(), saved);
    for (var entry : field(saved, "paramMap").properties()) {
      if (!stage.hasParam(entry.getKey())) {
        throw new IllegalArgumentException("it has the unknown parameter " + entry.getKey());
      }
      Param<Object> param = stage.getParam(entry.getKey());
      if (JSON.valueToTree(stage.getOrDefault(param)).getNodeType()
          != entry.getValue().getNodeType()) {
        throw new IllegalArgumentException("it has " + entry.getValue() + " for " + entry.getKey());
      }
      stage.set(param, param.jsonDecode(entry.getValue().toString()));
    }
    return stage;
  }

  static JsonNode field(JsonNode saved, String name) {
    if (!saved.hasNonNull(name)) {
      throw new IllegalArgumentException("it has no " + name);
    }
    return saved.get(name);
  }

  static double number(String name, JsonNode value) {
    if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
      throw new IllegalArgumentException("it has " + value + " for a number in " + name);
    }
    return value.doubleValue();
  }

  private static String metadata(String path) {
    return new Path(path, "metadata").toString();
  }
}
