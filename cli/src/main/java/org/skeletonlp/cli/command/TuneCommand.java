package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.TuningOutput;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.PolicyFile;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.hybrid.Tuner;
import org.skeletonlp.hybrid.Tuning;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Times switchover policies on your problems, and saves the best.",
    footer = {
      "  skeleton-lp tune monday.mps tuesday.mps --output fast.properties",
      "  skeleton-lp tune --budget 20s -- fit table.csv --response y",
      "  skeleton-lp solve wednesday.mps --policy-file fast.properties"
    })
final class TuneCommand extends Subcommand {
  private static final Path USUAL_FILE = Path.of("policy.properties");

  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "MPS or LP files; or, after --, a solving command with its options.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "RULES",
      description = "A policy to try, in place of the usual ones. Repeat it for each.")
  List<String> policies = new ArrayList<>();

  @Option(
      names = {"--budget", "--time-limit"},
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "About how long to spend on timing: 5s by default.")
  @Nullable Duration budget;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The .properties file to write: by default a new policy.properties.")
  @Nullable Path output;

  @Option(names = "--json", description = "Prints the trials as one JSON object.")
  boolean json;

  @Mixin InputOptions.Models input = new InputOptions.Models();

  @Override
  int run(Terminal terminal) throws IOException {
    List<Problem<? extends Outcome>> problems = new ArrayList<>();
    HybridSolver.Builder solver = HybridSolver.builder();
    FileGuard guard = files;
    if (SkeletonLp.parseSubcommand(words) instanceof SolvingCommand command) {
      guard = command.files;
      solver = command.solverOptions.builder(guard, terminal);
      problems.add(command.read(terminal).problem());
    } else {
      for (String file : words) {
        LinearProgram program = input.read(Path.of(file), guard, terminal);
        problems.add(each -> each.solve(program));
      }
    }
    Path target = output == null ? USUAL_FILE : output;
    guard.output("--output", target, ".properties");
    if (output == null && Files.exists(target)) {
      throw new IOException(target + " exists; name it, or another file, with --output");
    }
    Tuning tuning;
    try {
      tuning = tuner(solver.build(), terminal).tuneProblems(problems);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.UNPROVED;
    }
    TuningOutput.print(tuning, target, json, terminal.out());
    PolicyFile.write(tuning.best(), target);
    return ExitCode.SUCCESS;
  }

  private Tuner tuner(HybridSolver solver, Terminal terminal) {
    Tuner tuner = budget == null ? Tuner.of(solver) : Tuner.of(solver).withBudget(budget);
    if (!policies.isEmpty()) {
      tuner = tuner.withPolicies(policies.stream().map(SwitchoverPolicy::parse).toList());
    }
    if (terminal.interactive()) {
      terminal.say("timing the policies...");
    }
    return tuner;
  }
}
