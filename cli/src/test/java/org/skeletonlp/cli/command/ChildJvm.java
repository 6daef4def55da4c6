package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM on the tests' class path, for what needs its own heap, signals or working folder. */
public final class ChildJvm {
  private static final long HUNG_AFTER_MINUTES = 10;

  private final Process process;
  private final Path out;
  private final Path err;

  public ChildJvm(Path folder, List<String> options, Class<?> main, Object... args)
      throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.add("-Dfile.encoding=UTF-8");
    command.add("-cp");
    command.add(System.getProperty("java.class.path") + File.pathSeparator + folder);
    command.add(main.getName());
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Asks the JVM to end, as Ctrl-C does, once it has printed the text on standard error. */
  void stopOnceItPrints(String text) throws IOException, InterruptedException {
    while (process.isAlive() && !Files.readString(err).contains(text)) {
      Thread.sleep(5);
    }
    process.destroy();
  }

  public Run await() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES)).as("it ended").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
