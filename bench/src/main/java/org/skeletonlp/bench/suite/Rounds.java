package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.skeletonlp.bench.measure.Findings;
import org.skeletonlp.bench.workload.Verdict;

/**
 * Runs the cases of a heat in turns, one JMH iteration at a time. Cases that are compared then
 * share the compiled code and any drift of the machine, which would otherwise hide a few percent.
 */
final class Rounds {
  /** A fork starts cold, so it gets at least these iterations. */
  private static final Pace FORK = Pace.of(3, 5, 1000);

  private final Harness harness;
  private final List<String> jvmArguments;
  private boolean fault;

  Rounds(Harness harness, List<String> jvmArguments) {
    this.harness = harness;
    this.jvmArguments = jvmArguments;
  }

  /** Whether a benchmark threw, or our solver gave a wrong answer. */
  boolean foundFault() {
    return fault;
  }

  void warmUp(List<Case> cases) {
    if (!harness.isForked()) {
      cases.forEach(c -> run(c, turn(c)));
    }
  }

  List<RunResult> run(List<Case> heat) {
    if (harness.isForked()) {
      return heat.stream().flatMap(c -> run(c, forked(c)).stream()).toList();
    }
    List<Contender> contenders = heat.stream().map(Contender::new).toList();
    while (contenders.stream().anyMatch(Contender::goesOn)) {
      contenders.stream().filter(Contender::goesOn).forEach(Contender::takeTurn);
    }
    return contenders.stream().flatMap(contender -> contender.result().stream()).toList();
  }

  private Optional<RunResult> run(Case c, ChainedOptionsBuilder options) {
    try {
      RunResult result = new Runner(options.build()).runSingle();
      fault |= !c.key().isPeer() && verdict(result) == Verdict.WRONG;
      return Optional.of(result);
    } catch (RunnerException e) {
      fault = true;
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwable[] thrown = cause.getSuppressed();
      System.out.println(c.key() + " failed: " + (thrown.length > 0 ? thrown[0] : cause));
      return Optional.empty();
    }
  }

  private static Verdict verdict(RunResult result) {
    return Verdict.among(result.getSecondaryResults().keySet());
  }

  private static ChainedOptionsBuilder options(Case c) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(c.key().benchmark() + "."))
            .operationsPerInvocation(c.sweep())
            .shouldFailOnError(true)
            .addProfiler(Findings.class);
    c.key().params().forEach(options::param);
    return c.allocation() ? options.addProfiler("gc") : options;
  }

  private ChainedOptionsBuilder turn(Case c) {
    return withJvm(options(c))
        .forks(0)
        // The gc profiler would count the set-up with the first iteration.
        .warmupIterations(c.allocation() ? 1 : 0)
        .warmupTime(TimeValue.milliseconds(1))
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(c.pace().millis()))
        .verbosity(VerboseMode.SILENT);
  }

  private ChainedOptionsBuilder forked(Case c) {
    Pace pace = FORK.times(harness.timeScale);
    ChainedOptionsBuilder options =
        withJvm(options(c))
            .forks(Math.max(1, harness.forks))
            .warmupIterations(pace.warmUps())
            .warmupTime(TimeValue.milliseconds(pace.millis()))
            .measurementIterations(pace.rounds())
            .measurementTime(TimeValue.milliseconds(pace.millis()));
    for (String profiler : harness.profilers) {
      String[] nameAndOptions = (profiler.contains(":") ? profiler : profiler + ":").split(":", 2);
      if (!(c.allocation() && nameAndOptions[0].equals("gc"))) {
        options.addProfiler(nameAndOptions[0], nameAndOptions[1]);
      }
    }
    return options;
  }

  private ChainedOptionsBuilder withJvm(ChainedOptionsBuilder options) {
    return options.jvmArgsPrepend().jvmArgs(jvmArguments.toArray(String[]::new));
  }

  /** One case on its way through a heat. */
  private final class Contender {
    private final Case entry;
    private final List<RunResult> rounds = new ArrayList<>();
    private double spentMillis;
    private boolean out;

    Contender(Case entry) {
      this.entry = entry;
    }

    boolean goesOn() {
      Pace pace = entry.pace();
      return !out
          && rounds.size() < pace.warmUps() + pace.rounds()
          && spentMillis < pace.allowanceMillis();
    }

    void takeTurn() {
      Optional<RunResult> round = run(entry, turn(entry));
      if (round.isEmpty()) {
        rounds.clear();
        out = true;
        return;
      }
      rounds.add(round.get());
      out = verdict(round.get()) != Verdict.RIGHT;
      long operations =
          round
              .get()
              .getAggregatedResult()
              .getIterationResults()
              .iterator()
              .next()
              .getMetadata()
              .getMeasuredOps();
      spentMillis += operations * round.get().getPrimaryResult().getScore() / 1000;
    }

    /** The rounds that count, as the forks of one result. A slow case keeps its later half. */
    Optional<RunResult> result() {
      if (rounds.isEmpty()) {
        return Optional.empty();
      }
      List<BenchmarkResult> counted =
          rounds.stream()
              .skip(Math.min(entry.pace().warmUps(), rounds.size() / 2))
              .flatMap(round -> round.getBenchmarkResults().stream())
              .toList();
      RunResult result = new RunResult(rounds.get(0).getParams(), counted);
      System.out.printf(
          Locale.ROOT,
          "%,16.3f us  %-12s %s%n",
          result.getPrimaryResult().getStatistics().getMin(),
          verdict(result).label(),
          entry.key());
      return Optional.of(result);
    }
  }
}
