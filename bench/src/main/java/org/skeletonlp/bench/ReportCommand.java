package org.skeletonlp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.skeletonlp.bench.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Turns JMH's results into the manual's tables and charts.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "RESULTS",
      defaultValue = RunCommand.RESULTS,
      description = "JSON files, or folders of them. Default: ${DEFAULT-VALUE}.")
  private List<Path> results = new ArrayList<>();

  @Option(
      names = "--page",
      paramLabel = "FILE",
      description = "Default: the README and the pages under docs.")
  private List<Path> pages = new ArrayList<>();

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    System.setProperty("java.awt.headless", "true");
    spec.commandLine()
        .getOut()
        .println(Report.update(pages.isEmpty() ? Report.pagesOf(Path.of("")) : pages, results));
    return 0;
  }
}
