package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.report.PolicyMap.Cell;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Verdict;

/** The tables and the chart of the policy map. */
final class MapTables {
  /** A smaller difference is within the noise of a cell. */
  private static final double CLEAR = 1.05;

  private static final int WORST_SHOWN = 3;

  private MapTables() {}

  static String all(PolicyMap map, Attachments files) {
    if (map.cells().isEmpty()) {
      return "";
    }
    return Table.join(
        winsAndLosses(map),
        summary(map),
        files.show("policy-map", "Each policy's time by the number of rows", chart(map)),
        grid(map),
        accuracy(map),
        files.link("policy-map.csv", "Every cell's time, pivots, passes and accuracy", csv(map))
            + ".");
  }

  private static String winsAndLosses(PolicyMap map) {
    List<Cell> cells = map.cells(cell -> cell.run().has(cell.key("default")));
    long wins = cells.stream().filter(cell -> cell.time("default") < 1 / CLEAR).count();
    List<Cell> losses =
        cells.stream()
            .filter(cell -> cell.time("default") > CLEAR)
            .sorted(Comparator.comparingDouble(cell -> -cell.time("default")))
            .toList();
    String worst =
        losses.stream()
            .limit(WORST_SHOWN)
            .map(
                c ->
                    "%s (%s, %s, %s start)"
                        .formatted(time(c, "default"), c.family(), c.shape().label(), c.start()))
            .collect(Collectors.joining(", "));
    return "Of %d cells, the default policy is over 5%% faster than `simplex-only` in %d, and over 5%% slower in %d."
            .formatted(cells.size(), wins, losses.size())
        + (losses.isEmpty() ? "" : " Its worst ratios are " + worst + ".");
  }

  private static String summary(PolicyMap map) {
    List<String> others =
        map.policies().stream().filter(p -> !p.equals(PolicyMap.BASELINE)).toList();
    Table table = new Table("Family", "Start", others.stream().map(Text::code));
    for (Family family : map.families()) {
      for (String start : List.of("cold", "bad")) {
        List<Cell> cells = map.cells(cell -> cell.family() == family && cell.start().equals(start));
        table.row(family, start, others.stream().map(policy -> summary(cells, policy)));
      }
    }
    return table.under(
        "Time over that of `simplex-only`, as the geometric mean of the shapes that a policy finished. In brackets, the same for the simplex's pivots, each counted plus one:");
  }

  private static String summary(List<Cell> cells, String policy) {
    List<Cell> measured = cells.stream().filter(cell -> cell.run().has(cell.key(policy))).toList();
    List<Cell> finished = measured.stream().filter(cell -> cell.finished(policy)).toList();
    double pivots =
        Means.geometric(
            finished.stream()
                .mapToDouble(
                    c ->
                        (1 + c.metric(policy, Findings.PIVOTS))
                            / (1 + c.metric(PolicyMap.BASELINE, Findings.PIVOTS))));
    int unfinished = measured.size() - finished.size();
    return "%s (%s)"
            .formatted(Text.number(PolicyMap.meanTime(finished, policy)), Text.number(pivots))
        + (unfinished == 0 ? "" : "; " + unfinished + " of " + measured.size() + " unfinished");
  }

  private static Chart chart(PolicyMap map) {
    Chart chart = Chart.logarithmic("rows", "time over simplex-only", 2);
    for (int rows : sizes(map, Shape::rows)) {
      List<Cell> cells = map.cells(cell -> cell.shape().rows() == rows);
      map.policies()
          .forEach(p -> chart.add(p, Integer.toString(rows), PolicyMap.meanTime(cells, p)));
    }
    return chart;
  }

  private static String grid(PolicyMap map) {
    List<Integer> rows = sizes(map, Shape::rows);
    Table table = new Table("Family", "Columns", rows.stream().map(m -> m + " rows"));
    for (Family family : map.families()) {
      for (int columns : sizes(map, Shape::columns)) {
        table.row(
            family,
            Text.count(columns),
            rows.stream().map(m -> bothStarts(map, family, new Shape(m, columns))));
      }
    }
    return table.under(
        "The default policy's time over that of `simplex-only`, from a cold start / from a bad one. Losses of over 5% are bold:");
  }

  private static String bothStarts(PolicyMap map, Family family, Shape shape) {
    return map.cells(cell -> cell.family() == family && cell.shape().equals(shape)).stream()
        .map(
            cell ->
                (cell.time("default") > CLEAR ? "**%s**" : "%s").formatted(time(cell, "default")))
        .collect(Collectors.joining(" / "));
  }

  private static String time(Cell cell, String policy) {
    double ratio = cell.time(policy);
    return Double.isFinite(ratio)
        ? String.format(Locale.ROOT, "%.2f", ratio)
        : cell.run().text(cell.key(policy));
  }

  private static String accuracy(PolicyMap map) {
    Table table = new Table("Family", map.policies().stream().map(Text::code));
    for (Family family : map.families()) {
      List<Cell> cells = map.cells(cell -> cell.family() == family);
      table.row(family, map.policies().stream().map(policy -> accuracy(cells, policy)));
    }
    return table.under(
        "Accuracy: the largest relative distance from the optimum that `simplex-only` proves from cold / the largest residual:");
  }

  private static String accuracy(List<Cell> cells, String policy) {
    List<Figure> figures =
        cells.stream().flatMap(cell -> cell.run().find(cell.key(policy)).stream()).toList();
    String text = worst(figures, Findings.ERROR) + " / " + worst(figures, Findings.RESIDUAL);
    long failed = figures.stream().filter(figure -> figure.verdict() == Verdict.FAILED).count();
    long wrong = figures.stream().filter(figure -> figure.verdict() == Verdict.WRONG).count();
    return text
        + (failed == 0 ? "" : "; " + failed + " imprecise")
        + (wrong == 0 ? "" : "; **" + wrong + " wrong**");
  }

  private static String worst(List<Figure> figures, String metric) {
    return Text.tiny(
        figures.stream()
            .mapToDouble(f -> f.metric(metric))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN));
  }

  private static String csv(PolicyMap map) {
    StringBuilder text =
        new StringBuilder(
            "family,start,rows,columns,policy,verdict,microseconds,pivots,passes,error,residual\n");
    for (Cell cell : map.cells()) {
      for (String policy : map.policies()) {
        cell.run()
            .find(cell.key(policy))
            .ifPresent(figure -> text.append(line(cell, policy, figure)));
      }
    }
    return text.toString();
  }

  private static String line(Cell cell, String policy, Figure figure) {
    String numbers =
        String.format(
            Locale.ROOT,
            "%.2f,%.1f,%.1f,%.0e,%.0e",
            figure.measured(),
            figure.metric(Findings.PIVOTS),
            figure.metric(Findings.PASSES),
            figure.metric(Findings.ERROR),
            figure.metric(Findings.RESIDUAL));
    return "%s,%s,%s,%s,\"%s\",%s,%s\n"
        .formatted(
            cell.family(),
            cell.start(),
            cell.shape().rows(),
            cell.shape().columns(),
            policy,
            figure.verdict().label(),
            figure.isRight() ? numbers : ",,,,");
  }

  private static List<Integer> sizes(PolicyMap map, Function<Shape, Integer> size) {
    return map.cells().stream().map(Cell::shape).map(size).distinct().sorted().toList();
  }
}
