package org.skeletonlp.bench.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.FileBenchmark;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.measure.WarmStartBenchmark;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Part;
import org.skeletonlp.bench.workload.Verdict;

/** The tables of models from files. */
final class FileTables {
  private static final List<String> SOLVERS =
      Stream.concat(Stream.of(Netlib.OURS, Peer.RELEASE), Peer.GENERAL.stream()).toList();
  private static final int WORST_SHOWN = 6;

  private FileTables() {}

  static String netlib(Results results, Attachments files) {
    Netlib netlib = new Netlib(results);
    String warm = warm(warmStarts(results));
    if (netlib.models().isEmpty()) {
      return warm;
    }
    List<String> worst =
        netlib.models().stream()
            .sorted(Comparator.comparingDouble(netlib::overClp).reversed())
            .limit(WORST_SHOWN)
            .toList();
    return Table.join(
        summary(netlib),
        files.show("netlib", "Models solved within a time", chart(netlib)),
        times(netlib, worst).under("The models on which we do worst beside CLP:"),
        files.link(
                "netlib-models.md",
                "Every model's times",
                times(netlib, netlib.models()).under("# Netlib times") + "\n")
            + ".",
        warm);
  }

  private static String summary(Netlib netlib) {
    Table table =
        new Table(
            "Solver",
            "Right, of " + netlib.models().size(),
            "Stopped",
            "Failed or wrong",
            "Limit",
            "Shifted geometric mean",
            "Geometric mean");
    for (String solver : SOLVERS) {
      long stopped = netlib.count(solver, figure -> figure.verdict() == Verdict.TIME_OUT);
      long right = netlib.count(solver, Figure::isRight);
      netlib
          .find(solver, netlib.models().get(0))
          .ifPresent(
              first ->
                  table.row(
                      Text.peer(solver),
                      right,
                      stopped,
                      netlib.models().size() - right - stopped,
                      limit(first.key()),
                      (stopped > 0 ? "> " : "") + Text.time(netlib.mean(solver)),
                      (stopped > 0 ? "> " : "") + Text.time(netlib.plainMean(solver))));
    }
    return table.toString();
  }

  private static String limit(Key key) {
    return key.get("cap").isEmpty() ? "none" : Text.time(1e3 * Double.parseDouble(key.get("cap")));
  }

  private static Table times(Netlib netlib, List<String> models) {
    Table table = new Table("Model", SOLVERS.stream().map(Text::peer), "Ours over CLP");
    for (String model : models) {
      table.row(
          Text.literal(model.replaceAll("\\.mps(\\.gz)?$", "")),
          SOLVERS.stream().map(s -> netlib.find(s, model).map(Figure::text).orElse(Text.MISSING)),
          Text.number(netlib.overClp(model)));
    }
    return table;
  }

  private static Chart chart(Netlib netlib) {
    Chart chart = Chart.linear("time", "models solved");
    for (String solver : SOLVERS.stream().filter(s -> netlib.count(s, any -> true) > 0).toList()) {
      for (double micros : new double[] {1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6}) {
        long solved = netlib.count(solver, figure -> figure.micros() <= micros);
        chart.add(Text.peer(solver), Text.count(micros / 1e3) + " ms", (double) solved);
      }
    }
    return chart;
  }

  static List<Figure> warmStarts(Results results) {
    Run run = results.comparing(results.keys(WarmStartBenchmark.class).toList());
    return run.figures().values().stream()
        .filter(figure -> figure.key().isOf(WarmStartBenchmark.class))
        .toList();
  }

  static double medianPivotShare(List<Figure> warmStarts) {
    return Means.median(pivotShares(warmStarts));
  }

  /** A model that a cold solve finishes without a pivot has nothing to save. */
  private static DoubleStream pivotShares(List<Figure> warmStarts) {
    return warmStarts.stream()
        .filter(figure -> figure.metric(Findings.COLD_PIVOTS) > 0)
        .mapToDouble(
            figure -> figure.metric(Findings.PIVOTS) / figure.metric(Findings.COLD_PIVOTS));
  }

  private static String warm(List<Figure> figures) {
    if (figures.isEmpty()) {
      return "";
    }
    DoubleSummaryStatistics shares = pivotShares(figures).summaryStatistics();
    return "After each right-hand side moves up or down by 1%%, %d of %d models still have an optimum. The re-solve needs no pivot on %d of them, and at worst %s times the pivots of a cold solve."
        .formatted(
            shares.getCount(),
            figures.size(),
            pivotShares(figures).filter(share -> share == 0).count(),
            Text.number(shares.getMax()));
  }

  static String models(Results all) {
    Results results = all.of(Part.MODEL);
    Table table =
        new Table("Model", "Policy", "Kernel", "Pivots", SOLVERS.stream().map(Text::peer));
    for (Key ours : results.keys(FileBenchmark.class).toList()) {
      String model = ours.get("model");
      List<Key> keys =
          Stream.concat(Stream.of(ours), SOLVERS.stream().skip(1).map(p -> Key.peerFile(p, model)))
              .toList();
      Run run =
          new Results(results.jdk(), results.runs().stream().filter(r -> r.has(ours)).toList())
              .comparing(keys);
      table.row(
          Text.literal(model),
          Text.code(ours.get("policy")),
          ours.get("kernel"),
          Text.count(run.metric(ours, Findings.PIVOTS)),
          keys.stream().map(run::text));
    }
    return table.toString();
  }
}
