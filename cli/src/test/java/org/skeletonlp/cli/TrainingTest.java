package org.skeletonlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skeletonlp.cli.command.Interruption;
import org.skeletonlp.cli.command.SkeletonLp;
import org.skeletonlp.cli.command.Terminal;

class TrainingTest {
  /** One that failed would leave its classes out of the archive, and nobody would be told. */
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    for (String[] command : Training.commands(folder)) {
      StringWriter text = new StringWriter();
      PrintWriter out = new PrintWriter(text, true);
      int exitCode = SkeletonLp.run(new Terminal(out, out, false, new Interruption()), command);
      assertThat(exitCode).as(text.toString()).isZero();
    }
  }
}
