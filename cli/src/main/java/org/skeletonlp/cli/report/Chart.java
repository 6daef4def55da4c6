package org.skeletonlp.cli.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.cli.output.JsonOutput;

/** What one chart of a report shows. The page's script turns it into options for ECharts. */
public final class Chart {
  private final String title;
  private final String caption;
  private final List<Series> series = new ArrayList<>();
  private String xLabel = "";
  private String yLabel = "";
  private List<String> categories = List.of();
  private String markLabel = "";
  private double markX = Double.NaN;
  private boolean logarithmic;

  /** Starts a chart. Left without series, it shows its caption alone. */
  public Chart(String title, String caption) {
    this.title = title;
    this.caption = caption;
  }

  public Chart axes(String x, String y) {
    xLabel = x;
    yLabel = y;
    return this;
  }

  public Chart with(Series added) {
    series.add(added);
    return this;
  }

  /** Shows one bar for each name. */
  public Chart bars(List<String> names, double[] heights) {
    categories = names;
    return with(new Series(yLabel, Series.Style.BARS, heights.length, i -> i, i -> heights[i]));
  }

  /** Draws a labelled vertical line. */
  Chart mark(String label, double x) {
    markLabel = label;
    markX = x;
    return this;
  }

  Chart logarithmic(boolean logarithmicY) {
    logarithmic = logarithmicY;
    return this;
  }

  String title() {
    return title;
  }

  String caption() {
    return series.stream().anyMatch(each -> each.thinned)
        ? caption + " Only a sample of the points is drawn, with the extremes kept."
        : caption;
  }

  boolean isEmpty() {
    return series.isEmpty();
  }

  String toJson() throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.setHtmlSafe(true); // No name can then end the script element that holds this.
    json.beginObject();
    json.name("xLabel").value(xLabel).name("yLabel").value(yLabel);
    json.name("logarithmic").value(logarithmic).name("markLabel").value(markLabel);
    JsonOutput.value(json.name("markX"), markX);
    json.name("categories").beginArray();
    for (String category : categories) {
      json.value(category);
    }
    json.endArray().name("series").beginArray();
    for (Series each : series) {
      json.beginObject().name("name").value(each.name).name("style").value(each.style.name());
      json.name("points").beginArray();
      for (int i = 0; i < each.x.length; i++) {
        JsonOutput.value(json.beginArray(), each.x[i]);
        JsonOutput.value(json, each.y[i]);
        json.endArray();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
    return text.toString();
  }
}
