package org.skeletonlp.spark;

import static org.skeletonlp.spark.LocalSpark.LOOPBACK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * A standalone master and its workers, as processes from the class path, on the loopback address.
 */
final class Cluster implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Pattern ADDRESS =
      Pattern.compile("master at (spark://127\\.0\\.0\\.1:\\d+)\\s");

  private final Path home;
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Thread cleaner = new Thread(this::endAll);

  Cluster(Path home) throws IOException {
    this.home = home;
    // A worker takes a folder with these two for an installation.
    Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Returns the master's address, on a port that the system chose. */
  String startMaster() throws Exception {
    start("master", "", "org.apache.spark.deploy.master.Master");
    Matcher address = ADDRESS.matcher("");
    await("the master", () -> address.reset(Files.readString(home.resolve("master.log"))).find());
    return address.group(1);
  }

  /** Starts a worker with one core, whose executors use this kernel. */
  Process startWorker(String master, String kernel) throws IOException {
    return start(
        kernel,
        "-Dskeletonlp.kernel=" + kernel,
        "org.apache.spark.deploy.worker.Worker",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--work-dir",
        home.resolve(kernel).toString(),
        master);
  }

  private Process start(String name, String option, String main, String... arguments)
      throws IOException {
    String java = System.getProperty("java.home");
    String classPath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(List.of(java + "/bin/java", "-Xmx256m"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", classPath, main));
    command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile());
    // Executors inherit these. The status pages cannot be turned off, and bind to SPARK_LOCAL_IP.
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                java,
                "JDK_JAVA_OPTIONS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + option,
                "SPARK_HOME",
                home.toString(),
                "SPARK_DIST_CLASSPATH",
                classPath,
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_DIRS",
                home.toString(),
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK));
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  /** Ends the executors of one of our workers, with no warning to them. */
  static void endExecutors(Process worker) {
    worker.children().forEach(ProcessHandle::destroyForcibly);
  }

  void await(String what, Callable<Boolean> ready) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!ready.call()) {
      if (Instant.now().isAfter(deadline) || !processes.stream().allMatch(Process::isAlive)) {
        throw new AssertionError(what + " did not start\n" + logs());
      }
      Thread.sleep(100);
    }
  }

  private String logs() throws IOException {
    StringBuilder text = new StringBuilder();
    try (var logs = Files.newDirectoryStream(home, "*.log")) {
      for (Path log : logs) {
        text.append(Files.readString(log));
      }
    }
    return text.toString();
  }

  private void endAll() {
    for (Process process : processes) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Override
  public void close() {
    endAll();
    Runtime.getRuntime().removeShutdownHook(cleaner);
  }
}
