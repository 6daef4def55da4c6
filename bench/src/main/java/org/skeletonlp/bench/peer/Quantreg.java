package org.skeletonlp.bench.peer;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.skeletonlp.bench.workload.RegressionTable;

/**
 * R's quantreg, in a process that has loaded one table and built its model matrix. The process ends
 * with this JVM at the latest.
 */
public final class Quantreg implements AutoCloseable {
  /**
   * Its simplex, its interior-point method, that with preprocessing, and that for sparse models.
   */
  public static final List<String> METHODS = List.of("br", "fn", "pfn", "sfn");

  private final Process r;
  private final Writer requests;
  private final BufferedReader replies;

  /** Needs {@code Rscript} on the path, with the package quantreg. */
  public Quantreg(RegressionTable table) throws IOException {
    Path script = Files.createTempFile("quantreg", ".R");
    Path data = Files.createTempFile("quantreg", ".bin");
    try (InputStream text = Quantreg.class.getResourceAsStream("quantreg.R")) {
      Files.copy(Objects.requireNonNull(text), script, StandardCopyOption.REPLACE_EXISTING);
      write(table, data);
      ProcessBuilder command =
          new ProcessBuilder("Rscript", "" + script, "" + data, "" + table.response().length);
      command.environment().put("OPENBLAS_NUM_THREADS", "1");
      r = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      requests = r.outputWriter(StandardCharsets.UTF_8);
      replies = r.inputReader(StandardCharsets.UTF_8);
      reply();
    } finally {
      Files.delete(script);
      Files.delete(data);
    }
  }

  public static boolean isInstalled() {
    return Installation.FOUND;
  }

  private static void write(RegressionTable table, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      write(table.response(), out);
      write(Arrays.stream(table.levels()).asDoubleStream().toArray(), out);
      for (double[] term : table.terms()) {
        write(term, out);
      }
    }
  }

  private static void write(double[] column, DataOutputStream out) throws IOException {
    for (double value : column) {
      out.writeDouble(value);
    }
  }

  /**
   * Fits by one of its methods, and returns whether that ended in time. If not, R is still at it
   * and can only be closed.
   */
  public boolean fit(String method, double[] quantiles, int capMillis) throws IOException {
    String request =
        Arrays.stream(quantiles)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",", method + " ", ""));
    try {
      FutureTask<String> fitting = new FutureTask<>(() -> ask(request));
      new Thread(fitting).start();
      fitting.get(capMillis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillFitting) {
      return false;
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException(e);
    }
  }

  /** The sum of the check losses of the last fits. */
  public double loss() throws IOException {
    return Double.parseDouble(ask("loss"));
  }

  public boolean isRunning() {
    return r.isAlive();
  }

  private String ask(String request) throws IOException {
    requests.append(request).append('\n').flush();
    return reply();
  }

  private String reply() throws IOException {
    String reply = replies.readLine();
    if (reply == null) {
      throw new IOException("R has ended; its message is above");
    }
    return reply;
  }

  @Override
  public void close() {
    r.destroyForcibly().onExit().join();
  }

  private static final class Installation {
    static final boolean FOUND = isFound();

    private static boolean isFound() {
      try {
        return new ProcessBuilder("Rscript", "-e", "find.package('quantreg')")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .onExit()
                .join()
                .exitValue()
            == 0;
      } catch (IOException noR) {
        return false;
      }
    }
  }
}
