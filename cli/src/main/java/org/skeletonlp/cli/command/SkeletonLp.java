package org.skeletonlp.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;

/** The root of the command line: it parses the arguments and runs the subcommand that they name. */
@Command(
    name = "skeleton-lp",
    description =
        "Solves linear programs, and problems of estimation, design, fitting and approximation.",
    mixinStandardHelpOptions = true,
    versionProvider = SkeletonLp.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands (each has its own --help):%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:optimal",
      "1:internal error",
      "2:bad usage or input",
      "3:infeasible",
      "4:unbounded",
      "5:any other status: a limit, Ctrl-C or too little precision"
    },
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  skeleton-lp estimate --model \"1, sin(t), cos(t)\" --interval 0:1 --target 0,1,0",
      "  skeleton-lp solve model.mps.gz --output solution.csv",
      "  skeleton-lp design --model \"1, t, t^2\" --interval=-1:1 --criterion A",
      "  skeleton-lp approximate --function \"exp(t)\" --interval 0:1 --degree 8",
      "  skeleton-lp correct influence.csv --target 0,1,0,0,0,0",
      "  skeleton-lp fit table.csv --response y --loss quantile=0.9 --report fit.html"
    })
public final class SkeletonLp {
  private static final List<Map.Entry<String, Class<? extends Subcommand>>> SUBCOMMANDS =
      List.of(
          Map.entry("estimate", EstimateCommand.class),
          Map.entry("solve", SolveCommand.class),
          Map.entry("design", DesignCommand.class),
          Map.entry("correct", CorrectCommand.class),
          Map.entry("fit", FitCommand.class),
          Map.entry("approximate", ApproximateCommand.class),
          Map.entry("tune", TuneCommand.class),
          Map.entry("convert", ConvertCommand.class));

  private SkeletonLp() {}

  /** Runs the command and returns its exit code. Failures are reported, never thrown. */
  public static int run(Terminal terminal, String... args) {
    try {
      int exitCode = dispatch(terminal, args);
      if (terminal.out().checkError()) {
        throw new IOException("the answer could not be written to standard output");
      }
      return exitCode;
    } catch (IOException | RuntimeException | Error failure) {
      terminal.out().flush();
      return Failures.report(failure, terminal);
    }
  }

  private static int dispatch(Terminal terminal, String[] args) throws IOException {
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    parser.setOut(terminal.out()).setErr(terminal.err());
    ParseResult parsed = parser.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return ExitCode.BAD_INPUT;
    }
    return subcommand(parsed).run(terminal);
  }

  /** The subcommand that the words spell out, or null if the first of them names none. */
  static @Nullable Subcommand parseSubcommand(List<String> words) {
    String name = words.get(0);
    return isKnown(name) ? subcommand(parser(name).parseArgs(words.toArray(String[]::new))) : null;
  }

  private static Subcommand subcommand(ParseResult parsed) {
    return (Subcommand) parsed.subcommand().commandSpec().userObject();
  }

  private static boolean isKnown(String name) {
    return SUBCOMMANDS.stream().anyMatch(entry -> entry.getKey().equals(name));
  }

  /** Reading a subcommand's annotations is slow, so a run that names one reads no other. */
  private static CommandLine parser(String wanted) {
    CommandLine parser = new CommandLine(new SkeletonLp());
    for (Map.Entry<String, Class<? extends Subcommand>> entry : SUBCOMMANDS) {
      if (!isKnown(wanted) || entry.getKey().equals(wanted)) {
        parser.addSubcommand(entry.getKey(), entry.getValue());
      }
    }
    if (!isKnown(wanted)) {
      parser.addSubcommand(new HelpCommand());
    }
    return parser.setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(24);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {"skeleton-lp " + Resources.version()};
    }
  }
}
