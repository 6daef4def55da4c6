package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say how the suite is run. */
public final class Harness {
  @Option(
      names = {"--prof", "-prof"},
      paramLabel = "NAME",
      description = "A JMH profiler, such as gc, stack, jfr or perfasm. Implies --forks 1.")
  List<String> profilers = new ArrayList<>();

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "Run each case alone in N fresh JVMs, with JMH's usual output. Much slower.")
  int forks;

  @Option(
      names = "--time-scale",
      paramLabel = "X",
      description = "Multiply the length of each round: 0.1 for a trial, 5 for steadier figures.")
  double timeScale = 1;

  @Option(
      names = "--jvm-arg",
      paramLabel = "ARG",
      description = "An argument for the measured JVMs, such as --jvm-arg=-XX:+UseParallelGC.")
  List<String> jvmArguments = new ArrayList<>();

  public void check() {
    if (forks < 0 || !(timeScale > 0 && timeScale <= 1000)) {
      throw new IllegalArgumentException(
          "--forks must not be negative, and --time-scale must be above 0 and at most 1000");
    }
  }

  boolean isForked() {
    return forks > 0 || !profilers.isEmpty();
  }
}
