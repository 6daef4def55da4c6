package org.skeletonlp.cli.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Resources;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.output.StageListing;
import org.skeletonlp.cli.progress.History;
import org.skeletonlp.model.Profile;

/** Writes a report: one HTML page that needs no other file and no network. */
public final class ReportPage {
  private static final int MOST_ROWS = 500;

  private ReportPage() {}

  /** Writes the page, on which {@code pictures} show the problem in its own terms. */
  public static void write(Result result, List<Chart> pictures, History history, Writer out)
      throws IOException {
    Profile profile = result.outcome().profile();
    Map<String, Object> answer =
        Map.of(
            "heading", "Answer",
            "charts", charts(pictures),
            "tables", tables(result.shown()));
    Map<String, Object> solve =
        Map.of(
            "heading", "How the solve went",
            "charts", charts(SolveCharts.of(profile, history)),
            "tables", tables(List.of(new StageListing(profile).full())));
    List<Map<String, String>> summary =
        result.summary().stream()
            .map(line -> Map.of("label", line.label(), "text", line.text()))
            .toList();
    Map<String, Object> page =
        Map.of(
            "title", result.wording().title(),
            "summary", summary,
            "sections", List.of(answer, solve),
            "kernel", profile.kernel(),
            "version", Resources.version(),
            "style", Resources.text("report/page.css"),
            "library", Resources.text("report/echarts/echarts.common.min.js"),
            "script", Resources.text("report/charts.js"));
    new DefaultMustacheFactory()
        .compile(new StringReader(Resources.text("report/page.mustache")), "page")
        .execute(out, page);
  }

  private static List<Map<String, Object>> charts(List<Chart> charts) throws IOException {
    List<Map<String, Object>> views = new ArrayList<>();
    for (Chart chart : charts) {
      views.add(
          Map.of(
              "title", chart.title(),
              "caption", chart.caption(),
              "drawn", !chart.isEmpty(),
              "json", chart.toJson()));
    }
    return views;
  }

  private static List<Map<String, Object>> tables(List<Listing> listings) {
    return listings.stream().filter(listing -> listing.rows() > 0).map(ReportPage::table).toList();
  }

  private static Map<String, Object> table(Listing listing) {
    List<Column.Scalar> columns = listing.flatColumns();
    int shown = Math.min(listing.rows(), MOST_ROWS);
    List<Map<String, Object>> rows =
        IntStream.range(0, shown)
            .mapToObj(
                row ->
                    Map.<String, Object>of(
                        "cells", columns.stream().map(c -> cell(c, c.shown(row))).toList()))
            .toList();
    String part =
        shown < listing.rows()
            ? ": the first " + shown + " of " + listing.rows() + "; --output gives them all"
            : "";
    return Map.of(
        "caption",
        listing.name() + part,
        "headings",
        columns.stream().map(column -> cell(column, column.name())).toList(),
        "rows",
        rows);
  }

  private static Map<String, String> cell(Column column, String text) {
    return Map.of("kind", column instanceof Column.Text ? "text" : "number", "text", text);
  }
}
