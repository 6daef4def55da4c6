package org.skeletonlp.cli.output;

import com.google.gson.GsonBuilder;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.skeletonlp.model.Outcome;

/** Writes an answer as one JSON object. */
public final class JsonOutput {
  /** Goes up when a key is removed or changes its meaning. New keys leave it as it is. */
  private static final int FORMAT_VERSION = 1;

  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  private final Writer out;
  private final JsonWriter json;

  /** Opens the object, which {@link #finish} closes. */
  public JsonOutput(Writer out) throws IOException {
    this.out = out;
    json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject();
    number("formatVersion", FORMAT_VERSION);
  }

  /** Writes some members of an object. */
  @FunctionalInterface
  public interface Members {
    void write(JsonOutput object) throws IOException;
  }

  /** Writes the members of one object in a list. */
  @FunctionalInterface
  public interface Element {
    void write(int index) throws IOException;
  }

  public static void write(Result result, Writer out) throws IOException {
    write(result, object -> object.listings(result), out);
  }

  /** Writes a result with other members in the place of its listings. */
  public static void write(Result result, Members answer, Writer out) throws IOException {
    Outcome outcome = result.outcome();
    JsonOutput object = new JsonOutput(out);
    object.text("status", outcome.status().name());
    object.number("objective", outcome.objective());
    for (Result.ExactFigure figure : result.exactFigures()) {
      object.json.name(figure.key()).value(Objects.toString(figure.value(), null));
    }
    object.figures(result.figures());
    object.json.name("residuals").beginObject();
    object.figures(result.residuals());
    object.json.endObject();
    answer.write(object);
    object.text("kernel", outcome.profile().kernel());
    object.text("switchReason", outcome.profile().switchReason());
    object.listing(new StageListing(outcome.profile()).forJson());
    object.finish();
  }

  /** JSON has no NaN and no infinity, so those are written as null. */
  public static void value(JsonWriter json, double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.nullValue();
    } else if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER) {
      json.value((long) value);
    } else {
      json.value(value);
    }
  }

  public void text(String key, String value) throws IOException {
    json.name(key).value(value);
  }

  public void numbers(String key, double[] values) throws IOException {
    json.name(key).beginArray();
    for (double value : values) {
      value(json, value);
    }
    json.endArray();
  }

  public void truth(String key, boolean value) throws IOException {
    json.name(key).value(value);
  }

  /** Writes a list of objects. */
  public void objects(String key, int count, Element element) throws IOException {
    json.name(key).beginArray();
    for (int index = 0; index < count; index++) {
      json.beginObject();
      element.write(index);
      json.endObject();
    }
    json.endArray();
  }

  private void listings(Result result) throws IOException {
    for (Listing listing : result.listings()) {
      listing(listing);
    }
  }

  public void listing(Listing listing) throws IOException {
    if (listing.byName().isEmpty()) {
      rows(listing);
    } else {
      columnsByName(listing);
    }
  }

  /** Writes maps, lists, strings and booleans, however they are nested. */
  public void tree(String key, Object value) throws IOException {
    new GsonBuilder().disableHtmlEscaping().create().toJson(value, Object.class, json.name(key));
  }

  public void finish() throws IOException {
    json.endObject();
    out.write('\n');
    out.flush();
  }

  public void number(String key, double value) throws IOException {
    value(json.name(key), value);
  }

  private void figures(List<Result.Figure> figures) throws IOException {
    for (Result.Figure figure : figures) {
      number(figure.key(), figure.value());
    }
  }

  private void rows(Listing listing) throws IOException {
    objects(
        listing.name(),
        listing.rows(),
        row -> {
          for (Column column : listing.columns()) {
            json.name(column.name());
            cell(column, row);
          }
        });
  }

  private void columnsByName(Listing listing) throws IOException {
    Column.Scalar names = listing.flatColumns().get(0);
    for (Column column : listing.columns().subList(1, listing.columns().size())) {
      json.name(listing.byName().getOrDefault(column.name(), column.name())).beginObject();
      for (int row = 0; row < listing.rows(); row++) {
        json.name(names.shown(row));
        cell(column, row);
      }
      json.endObject();
    }
  }

  private void cell(Column column, int row) throws IOException {
    if (column instanceof Column.Numeric numeric) {
      value(json, numeric.cell().applyAsDouble(row));
    } else if (column instanceof Column.Fractions fractions) {
      json.value(fractions.cell().apply(row).toString());
    } else if (column instanceof Column.Text text) {
      json.value(text.shown(row));
    } else {
      json.beginArray();
      for (Column component : column.flatten()) {
        cell(component, row);
      }
      json.endArray();
    }
  }
}
