package org.skeletonlp.proofs;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.ModelFormat;
import org.skeletonlp.model.Status;

/**
 * Grades a range of seeds. From the command line, {@code FROM TO} prints the counts and the first
 * failures, and {@code SEED} prints that case as an LP file.
 */
public final class Sweep {
  private static final int FAILURES_SHOWN = 40;

  private static final List<Enum<?>> COLUMNS =
      List.of(
          Grade.RIGHT,
          Grade.ALLOWED,
          Grade.OVERFLOW,
          Grade.WRONG,
          Grade.IMPRECISE,
          Status.OPTIMAL,
          Status.INFEASIBLE,
          Status.UNBOUNDED);

  /** How many cases had each grade, and each exact status. */
  static final class Counts {
    final Map<Enum<?>, Long> cases = new HashMap<>();
    long nanos;

    private void add(Trial.Result result, long taken) {
      cases.merge(result.grade(), 1L, Long::sum);
      cases.merge(result.exact().status(), 1L, Long::sum);
      nanos += taken;
    }

    private String line(Object name) {
      StringBuilder line = new StringBuilder("%-15s".formatted(name));
      COLUMNS.forEach(column -> line.append("%11d".formatted(cases.getOrDefault(column, 0L))));
      return line + "%9.1f%n".formatted(nanos / 1e9);
    }
  }

  final Map<Kind, Counts> byKind = new EnumMap<>(Kind.class);
  private final Counts all = new Counts();
  private final List<String> failures = new ArrayList<>();

  Sweep(LongStream seeds) {
    seeds.forEach(this::run);
  }

  public static void main(String[] args) throws IOException {
    if (args.length == 1) {
      print(Trial.of(Long.parseLong(args[0])));
    } else if (args.length == 2) {
      Sweep sweep = new Sweep(LongStream.range(Long.parseLong(args[0]), Long.parseLong(args[1])));
      System.out.println(sweep.table());
      sweep.failures().forEach(System.out::println);
      System.exit(sweep.failures().isEmpty() ? 0 : 1);
    } else {
      System.err.println("Usage: Sweep FROM TO, or Sweep SEED");
      System.exit(2);
    }
  }

  List<String> failures() {
    return failures;
  }

  String table() {
    StringBuilder table = new StringBuilder(" ".repeat(15));
    COLUMNS.forEach(column -> table.append("%11s".formatted(column)));
    table.append("  seconds%n".formatted());
    byKind.forEach((kind, counts) -> table.append(counts.line(kind)));
    return table + all.line("all");
  }

  private void run(long seed) {
    long start = System.nanoTime();
    Trial trial = Trial.of(seed);
    Trial.Result result = trial.run();
    long taken = System.nanoTime() - start;
    byKind.computeIfAbsent(trial.kind(), kind -> new Counts()).add(result, taken);
    all.add(result, taken);
    if (!result.grade().keepsThePromise() && failures.size() < FAILURES_SHOWN) {
      failures.add(trial.describe(result));
    }
  }

  private static void print(Trial trial) throws IOException {
    StringWriter text = new StringWriter();
    ModelFiles.write(trial.program(), text, ModelFormat.LP);
    System.out.print(text);
    System.err.println(trial.describe(trial.run()));
  }
}
