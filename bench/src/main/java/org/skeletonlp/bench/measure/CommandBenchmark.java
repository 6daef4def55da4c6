package org.skeletonlp.bench.measure;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.model.Status;

/** A whole run of {@code skeleton-lp solve}, through the launcher of a checkout. */
@SuppressWarnings("NullAway.Init")
public class CommandBenchmark extends Checked {
  public static final String CURRENT = "current";

  /** As in the first run of an unpacked archive. */
  public static final String UNCACHED = "uncached";

  /** {@link #CURRENT}, {@link #UNCACHED}, or a name for the version in another folder. */
  @Param(CURRENT)
  public String version;

  @Param(".")
  public String folder;

  @Param("model.mps")
  public String model;

  @Param(ModelFile.PROVE)
  public String expected;

  private ProcessBuilder command;
  private String output;

  @Setup
  public void setUp() {
    tally = new Tally(List.of(ModelFile.of(model, expected).answer()), Tally.STRICT);
    command =
        new ProcessBuilder(
                "sh", Path.of(folder, "skeleton-lp").toString(), "solve", model, "--json")
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    if (version.equals(UNCACHED)) {
      command.environment().put("SKELETONLP_CACHE", "");
    }
  }

  @Benchmark
  public int solve() throws IOException, InterruptedException {
    Process process = command.start();
    output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor();
  }

  @TearDown(Level.Invocation)
  public void judge() throws IOException {
    if (output.isEmpty()) {
      throw new IOException("no answer from " + String.join(" ", command.command()));
    }
    JsonObject answer = JsonParser.parseString(output).getAsJsonObject();
    Status status = Status.valueOf(answer.get("status").getAsString());
    tally.judge(
        0, status, status == Status.OPTIMAL ? answer.get("objective").getAsDouble() : Double.NaN);
  }
}
