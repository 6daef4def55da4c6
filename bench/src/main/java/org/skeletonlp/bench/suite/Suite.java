package org.skeletonlp.bench.suite;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.skeletonlp.formats.text.AtomicFile;

/** Runs parts: each session in a JVM of its own, and each part into one new file of JMH's JSON. */
public final class Suite {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Harness harness;
  private final Path folder;
  private boolean fault;

  public Suite(Harness harness, Path folder) {
    this.harness = harness;
    this.folder = folder;
  }

  /** Returns whether every benchmark ran, and ours gave no wrong answer. */
  public boolean run(List<Part> parts, Selection selection)
      throws IOException, InterruptedException {
    Map<Part, List<Session>> plan = new LinkedHashMap<>();
    parts.forEach(part -> plan.put(part, part.sessions(selection, harness.timeScale)));
    plan.values().removeIf(List::isEmpty);
    if (plan.isEmpty()) {
      throw new IllegalArgumentException("no benchmark of " + parts + " matches all the options");
    }
    Files.createDirectories(folder);
    for (Map.Entry<Part, List<Session>> part : plan.entrySet()) {
      System.out.println("== " + part.getKey());
      part.getKey().skipped(selection).forEach(System.out::println);
      run(part.getKey(), part.getValue());
    }
    return !fault;
  }

  private void run(Part part, List<Session> sessions) throws IOException, InterruptedException {
    Instant started = Instant.now();
    JsonElement origin = new Gson().toJsonTree(Origin.here(part, started));
    JsonArray results = new JsonArray();
    for (Session session : sessions) {
      results.addAll(run(session));
    }
    results.forEach(result -> result.getAsJsonObject().add(Origin.FIELD, origin));
    String name = "%s-jdk%d-%s".formatted(part, Runtime.version().feature(), STAMP.format(started));
    Path file = folder.resolve(name + ".json");
    for (int copy = 2; Files.exists(file); copy++) {
      file = folder.resolve(name + "-" + copy + ".json");
    }
    AtomicFile.write(file, writer -> new Gson().toJson(results, writer));
    long seconds = Duration.between(started, Instant.now()).toSeconds();
    System.out.println("== " + part + " took " + seconds + " s: " + file);
  }

  private JsonArray run(Session session) throws IOException, InterruptedException {
    Path orders = Files.createTempFile("skeleton-lp-orders", ".json");
    Path results = Files.createTempFile("skeleton-lp-results", ".json");
    try {
      List<String> arguments = jvmArguments(session);
      Files.writeString(
          orders, new Gson().toJson(new SessionMain.Orders(session, harness, arguments)));
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      // Where JMH forks, this JVM only waits for it.
      command.addAll(harness.isForked() ? List.of() : arguments);
      command.addAll(List.of("-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(SessionMain.class.getName(), orders.toString(), results.toString()));
      fault |= waitFor(new ProcessBuilder(command).redirectErrorStream(true).start()) != 0;
      JsonElement written = JsonParser.parseString(Files.readString(results));
      return written.isJsonArray() ? written.getAsJsonArray() : new JsonArray();
    } finally {
      Files.delete(orders);
      Files.delete(results);
    }
  }

  /** A measured JVM that outlived this one would disturb the next run. */
  private static int waitFor(Process process) throws IOException, InterruptedException {
    Thread stopper = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    process.getInputStream().transferTo(System.out);
    int exitCode = process.waitFor();
    Runtime.getRuntime().removeShutdownHook(stopper);
    return exitCode;
  }

  private List<String> jvmArguments(Session session) {
    String heap = session.heapMegabytes() + "m";
    List<String> arguments =
        new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    arguments.add(
        session.vectorModule()
            ? "--add-modules=jdk.incubator.vector"
            : "-Dskeletonlp.kernel=plain");
    arguments.add("--enable-native-access=ALL-UNNAMED");
    arguments.addAll(harness.jvmArguments);
    return arguments;
  }
}
