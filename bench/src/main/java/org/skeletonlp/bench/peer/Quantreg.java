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
import java.util.Objects;
import java.util.stream.Collectors;
import org.skeletonlp.bench.workload.RegressionTable;

/** R's quantreg, in a process that has loaded one table and built its model matrix. */
public final class Quantreg implements AutoCloseable {
  private final Path script = Files.createTempFile("quantreg", ".R");
  private final Path data = Files.createTempFile("quantreg", ".bin");
  private final Process r;
  private final Writer requests;
  private final BufferedReader replies;

  /** Needs {@code Rscript} on the path, with the package quantreg. */
  public Quantreg(RegressionTable table) throws IOException {
    try (InputStream text = Quantreg.class.getResourceAsStream("quantreg.R");
        DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(data)))) {
      Files.copy(Objects.requireNonNull(text), script, StandardCopyOption.REPLACE_EXISTING);
      write(table.response(), out);
      write(Arrays.stream(table.levels()).asDoubleStream().toArray(), out);
      for (double[] term : table.terms()) {
        write(term, out);
      }
    }
    r =
        new ProcessBuilder("Rscript", "" + script, "" + data, "" + table.response().length)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = r.outputWriter(StandardCharsets.UTF_8);
    replies = r.inputReader(StandardCharsets.UTF_8);
  }

  private static void write(double[] column, DataOutputStream out) throws IOException {
    for (double value : column) {
      out.writeDouble(value);
    }
  }

  /** Fits by one of its methods, such as {@code br}, {@code fn} or {@code pfn}. */
  public void fit(String method, double[] quantiles) throws IOException {
    ask(
        Arrays.stream(quantiles)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",", method + " ", "")));
  }

  /** The sum of the check losses of the last fits. */
  public double loss() throws IOException {
    return Double.parseDouble(ask("loss"));
  }

  private String ask(String request) throws IOException {
    requests.append(request).append('\n').flush();
    String reply = replies.readLine();
    if (reply == null) {
      throw new IOException("R has ended; its message is above");
    }
    return reply;
  }

  @Override
  public void close() throws IOException {
    r.destroy();
    Files.delete(script);
    Files.delete(data);
  }
}
