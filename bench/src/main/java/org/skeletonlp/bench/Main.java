package org.skeletonlp.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.Findings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The benchmarks' command. Any arguments that are not one of its own go to JMH. */
@Command(
    name = "benchmarks.jar",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {RunCommand.class, ReportCommand.class},
    footer = "%nAny other arguments go to JMH: try -l, -lp, -lprof or -h.")
public final class Main {
  private static final int BAD_USAGE = 2;

  private Main() {}

  public static void main(String[] args) throws IOException {
    CommandLine command = command();
    if (args.length == 0
        || args[0].equals("--help")
        || command.getSubcommands().containsKey(args[0])) {
      System.exit(command.execute(args));
    }
    Stream<String> findings = Stream.of("-prof", Findings.class.getName());
    org.openjdk.jmh.Main.main(Stream.concat(Stream.of(args), findings).toArray(String[]::new));
  }

  static CommandLine command() {
    return new CommandLine(new Main())
        .setExecutionExceptionHandler(
            (e, line, parsed) -> {
              Throwable cause = e instanceof UncheckedIOException io ? io.getCause() : e;
              if (!(cause instanceof IllegalArgumentException || cause instanceof IOException)) {
                throw e;
              }
              boolean bare = cause instanceof java.nio.file.FileSystemException;
              line.getErr().println("benchmarks: " + (bare ? cause : cause.getMessage()));
              return BAD_USAGE;
            });
  }
}
