package org.skeletonlp.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.CsvOutput;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.output.TextOutput;
import org.skeletonlp.cli.progress.History;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.ReportPage;
import org.skeletonlp.cli.view.View;
import org.skeletonlp.formats.text.AtomicFile;
import picocli.CommandLine.Option;

/** The options that say where an answer goes. */
final class OutputOptions {
  @Option(names = "--json", description = "Prints the answer as one JSON object.")
  boolean json;

  @Option(names = "--profile", description = "Prints every count of each stage.")
  boolean profile;

  @Option(names = "--trace", description = "Prints each step on standard error.")
  boolean trace;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the whole answer to a .csv or .json file.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Writes one self-contained page with charts.")
  @Nullable Path report;

  void check(FileGuard files) throws IOException {
    if (output != null) {
      files.output("--output", output, ".csv", ".json");
    }
    if (report != null) {
      files.output("--report", report, ".html", ".htm");
    }
  }

  void print(Result result, View view, PrintWriter out) throws IOException {
    if (json) {
      view.writeJson(result, out);
    } else {
      TextOutput.print(result, profile, out);
    }
    out.flush();
  }

  void save(Result result, View view, History history) throws IOException {
    if (output != null && FileGuard.endsWith(output, ".json")) {
      AtomicFile.write(output, out -> view.writeJson(result, out));
    } else if (output != null) {
      AtomicFile.write(output, out -> CsvOutput.write(result, out));
    }
    if (report != null) {
      List<Chart> pictures = view.pictures();
      AtomicFile.write(report, out -> ReportPage.write(result, pictures, history, out));
    }
  }
}
