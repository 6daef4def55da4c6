package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one run of the command gave. */
public record Run(int exitCode, String out, String err) {
  /** Runs the command in this JVM. */
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(out), new PrintWriter(err), false, new Interruption());
    int exitCode =
        SkeletonLp.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }

  /** Standard output, which must be one strict JSON object and nothing else. */
  JsonObject json() {
    assertThat(out).as("%s", err).isNotEmpty();
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  double objective() {
    assertThat(exitCode).as("%s", this).isZero();
    return json().get("objective").getAsDouble();
  }

  double[] support(String key) {
    return json().getAsJsonArray("support").asList().stream()
        .mapToDouble(entry -> entry.getAsJsonObject().get(key).getAsDouble())
        .toArray();
  }

  double member(String object, String name) {
    return json().getAsJsonObject(object).get(name).getAsDouble();
  }

  void assertRefused(String... causes) {
    assertThat(exitCode).as("%s", this).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(causes).doesNotContain("Exception", "\tat ");
  }
}
