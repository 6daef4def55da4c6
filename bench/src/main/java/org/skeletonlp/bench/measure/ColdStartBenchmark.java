package org.skeletonlp.bench.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.Shape;

/** The first solves of a new JVM, which has started and made its data beforehand. */
@SuppressWarnings("NullAway.Init")
public class ColdStartBenchmark extends Checked {
  public static final String WITH_MODULE = "with-module";
  public static final String WITHOUT_MODULE = "without-module";
  public static final String OJALGO = "ojalgo";
  public static final List<String> SOLVERS = List.of(WITH_MODULE, WITHOUT_MODULE, OJALGO);

  private static final Latest<List<Answer>> LATEST = new Latest<>();

  @Param({WITH_MODULE, WITHOUT_MODULE, OJALGO})
  public String solver;

  @Param("8x2048")
  public String shape;

  @Param("100")
  public int solves;

  private Process jvm;
  private BufferedReader replies;

  @Setup
  public void setUp() {
    tally =
        new Tally(
            LATEST.get(List.of(shape, solves), this::answers),
            solver.equals(OJALGO) ? Tally.LENIENT : Tally.STRICT);
  }

  private List<Answer> answers() {
    return FirstSolves.problems(Shape.parse(shape), solves).stream()
        .map(lp -> Answer.proven(lp.toProgram()))
        .toList();
  }

  @Setup(Level.Invocation)
  public void startJvm() throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (solver.equals(WITH_MODULE)) {
      command.add("--add-modules=jdk.incubator.vector");
    } else {
      // Otherwise it would start Java's logging to announce the fallback, and look slower.
      command.add("-Dskeletonlp.kernel=plain");
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(FirstSolves.class.getName(), solver, shape, Integer.toString(solves)));
    jvm = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    replies = jvm.inputReader(StandardCharsets.UTF_8);
    reply();
  }

  @Benchmark
  public String solve() throws IOException {
    jvm.getOutputStream().write('\n');
    jvm.getOutputStream().flush();
    return reply();
  }

  @TearDown(Level.Invocation)
  public void judge() throws IOException, InterruptedException {
    for (int k = 0; k < solves; k++) {
      Answer answer = Answer.parse(reply());
      tally.judge(k, answer.status(), answer.objective());
    }
    jvm.waitFor();
  }

  private String reply() throws IOException {
    String line = replies.readLine();
    if (line == null) {
      throw new IOException("the new JVM ended early");
    }
    return line;
  }
}
