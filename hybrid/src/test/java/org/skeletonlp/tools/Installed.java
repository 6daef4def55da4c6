package org.skeletonlp.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.formats.Tool;

/** Runs the other solvers that are installed, in a folder of the test's own. */
final class Installed {
  /** Stands for the optimum of a model that a tool has read and found to have none. */
  static final double NO_OPTIMUM = Double.POSITIVE_INFINITY;

  private final Path folder;

  Installed(Path folder) {
    this.folder = folder;
  }

  /** Skips the calling test if the tool is missing. */
  void need(Tool tool) {
    switch (tool) {
      case CLP -> need("clp", "-quit");
      case GLPK -> need("glpsol", "--version");
      case LP_SOLVE -> need("lp_solve", "-parse_only");
      case HIGHS -> need("highs", "--version");
      case CPLEX, GUROBI -> throw new IllegalArgumentException(tool + " is not free");
    }
  }

  void need(String... command) {
    boolean runs;
    try {
      int code = start(command);
      runs = code == 0 || command[0].equals("lp_solve");
    } catch (IOException missing) {
      runs = false;
    }
    assumeTrue(runs, "tool not installed: " + String.join(" ", command));
  }

  /** The optimum that the tool finds for each file, {@link #NO_OPTIMUM}, or NaN if it refuses. */
  List<Double> optima(Tool tool, List<String> files) throws IOException {
    List<Double> optima = new ArrayList<>();
    for (String file : files) {
      boolean mps = file.endsWith(".mps");
      optima.add(
          switch (tool) {
            case CLP ->
                optimum(
                    run("clp", file, "-solve"),
                    "Optimal objective (\\S+)",
                    "(Primal|Dual)Infeasible objective");
            case GLPK ->
                optimum(
                    run(
                        "glpsol",
                        mps ? "--freemps" : "--lp",
                        file,
                        "--nopresol",
                        "-w",
                        "/dev/stdout"),
                    "(?m)^s bas \\d+ \\d+ f f (\\S+)",
                    "(?m)^s bas \\d+ \\d+ (n .|. n)");
            case LP_SOLVE ->
                optimum(
                    run("lp_solve", "-S3", mps ? "-fmps" : "-lp", file),
                    "Value of objective function: (\\S+)",
                    "This problem is (infeasible|unbounded)");
            case HIGHS ->
                optimum(
                    run("highs", file),
                    "(?s)Model status +: (?:Optimal|Empty).*Objective value +: +(\\S+)",
                    "Model status +: (Infeasible|Unbounded|Primal infeasible or unbounded)");
            case CPLEX, GUROBI -> throw new IllegalArgumentException(tool + " is not free");
          });
    }
    return optima;
  }

  /** All that a command prints. */
  String run(String... command) throws IOException {
    start(command);
    return Files.readString(folder.resolve("log"), ISO_8859_1);
  }

  private int start(String... command) throws IOException {
    Files.deleteIfExists(folder.resolve("log"));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return process.exitValue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.destroy();
    }
  }

  private static double optimum(String log, String optimal, String none) {
    Matcher found = Pattern.compile(optimal).matcher(log);
    if (found.find()) {
      return Double.parseDouble(found.group(1));
    }
    return Pattern.compile(none).matcher(log).find() ? NO_OPTIMUM : Double.NaN;
  }
}
