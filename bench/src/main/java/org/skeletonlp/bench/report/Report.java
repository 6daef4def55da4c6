package org.skeletonlp.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skeletonlp.formats.text.AtomicFile;

/** Rewrites the generated regions of Markdown pages from JMH's results, and nothing else. */
public final class Report {
  private static final String OPENING = "<!-- generated: ";
  private static final String CLOSING = "<!-- end generated -->";
  private static final Pattern REGION =
      Pattern.compile(OPENING + "(\\S+) -->(.*?)(" + CLOSING + "|\\z)", Pattern.DOTALL);

  private final List<Results> jdks;
  private final Attachments files = new Attachments();

  private final Path page;
  private final String text;

  private Report(List<Results> jdks, Path page) throws IOException {
    this.jdks = jdks;
    this.page = page;
    String before = Files.readString(page);
    if (!before.contains(OPENING)) {
      throw new IllegalArgumentException(
          page + " has no region such as " + OPENING + "targets -->");
    }
    text = REGION.matcher(before).replaceAll(region -> Matcher.quoteReplacement(fill(region)));
  }

  /**
   * Reads the results, which are files or folders of them, and updates the pages. A region for
   * which there are no results stays as it is.
   *
   * @return the tables of targets
   */
  public static String update(List<Path> pages, List<Path> results) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path source : results) {
      for (Path file : jsonFiles(source)) {
        RunReader.read(file).ifPresent(runs::add);
      }
    }
    if (runs.isEmpty()) {
      throw new IllegalArgumentException("there are no results in " + results);
    }
    List<Results> jdks = Results.byJdk(runs);
    // Every page is filled before any is written, so that a mistake in one changes none.
    List<Report> reports = new ArrayList<>();
    for (Path page : pages) {
      reports.add(new Report(jdks, page));
    }
    for (Report report : reports) {
      report.files.writeBeside(report.page);
      AtomicFile.write(report.page, writer -> writer.write(report.text));
    }
    return Table.join(
        Targets.table(jdks), StatisticsTargets.table(jdks), FurtherTargets.table(jdks));
  }

  /** The pages of a checkout that have generated regions. */
  public static List<Path> pagesOf(Path checkout) throws IOException {
    List<Path> pages = new ArrayList<>(List.of(checkout.resolve("README.md")));
    try (Stream<Path> docs = Files.walk(checkout.resolve("docs"))) {
      for (Path page : docs.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        if (Files.readString(page).contains(OPENING)) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  private static List<Path> jsonFiles(Path source) throws IOException {
    if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    try (Stream<Path> all = Files.list(source)) {
      return all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  private String fill(java.util.regex.MatchResult region) {
    String name = region.group(1);
    if (region.group(3).isEmpty() || region.group(2).contains(OPENING)) {
      throw new IllegalArgumentException(
          page + ": the region " + name + " does not end with " + CLOSING);
    }
    String content = content(name);
    return content.isEmpty()
        ? region.group()
        : OPENING + name + " -->\n\n" + content + "\n\n" + CLOSING;
  }

  private String content(String region) {
    return switch (region) {
      case "machine" -> machines();
      case "targets" -> Targets.table(jdks);
      case "further-targets" -> FurtherTargets.table(jdks);
      case "headline" -> Headline.table(jdks.get(0));
      case "tall" -> onEachJdk(SolveTables::tall);
      case "cold" -> onEachJdk(StartTables::cold);
      case "command" -> onEachJdk(StartTables::command);
      case "solves" -> onEachJdk(results -> SolveTables.besidePeers(results, files));
      case "variants" -> onEachJdk(SolveTables::variants);
      case "problems" -> onEachJdk(SolveTables::problems);
      case "design" -> onEachJdk(DesignTables::races);
      case "regression" -> onEachJdk(RegressionTables::races);
      case "statistics-targets" -> StatisticsTargets.table(jdks);
      case "wide" -> onEachJdk(ScaleTables::wide);
      case "throughput" -> onEachJdk(ScaleTables::throughput);
      case "kernel" -> onOldestJdk(PieceTables::kernel);
      case "stages" -> onOldestJdk(PieceTables::stages);
      case "map" -> onOldestJdk(results -> MapTables.all(new PolicyMap(results), files));
      case "netlib" -> onOldestJdk(results -> FileTables.netlib(results, files));
      case "models" -> onEachJdk(FileTables::models);
      default -> throw new IllegalArgumentException(page + ": no region is called " + region);
    };
  }

  private String onEachJdk(Function<Results, String> section) {
    return sections(section).collect(Collectors.joining("\n\n"));
  }

  private String onOldestJdk(Function<Results, String> section) {
    return sections(section).findFirst().orElse("");
  }

  private Stream<String> sections(Function<Results, String> section) {
    return jdks.stream()
        .map(results -> Map.entry(results.jdk(), section.apply(results)))
        .filter(text -> !text.getValue().isEmpty())
        .map(text -> "**JDK " + text.getKey() + "**\n\n" + text.getValue());
  }

  private String machines() {
    Map<List<String>, Set<String>> parts = new LinkedHashMap<>();
    for (Results results : jdks) {
      for (Run run : results.runs()) {
        List<String> place = List.of(run.origin().machine(), run.jdkVersion());
        parts.computeIfAbsent(place, p -> new TreeSet<>()).add(run.origin().part());
      }
    }
    Table table = new Table("Machine", "JDK", "Parts");
    parts.forEach((place, names) -> table.row(place.stream(), String.join(", ", names)));
    return table.toString();
  }
}
