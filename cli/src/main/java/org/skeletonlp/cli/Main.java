package org.skeletonlp.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.skeletonlp.cli.command.Interruption;
import org.skeletonlp.cli.command.SkeletonLp;
import org.skeletonlp.cli.command.Terminal;

/** Joins the command to the process: its streams, Ctrl-C and the exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = connect(args);
    int exitCode = SkeletonLp.run(terminal, args);
    terminal.interruption().finish(exitCode);
    System.exit(exitCode);
  }

  static Terminal connect(String[] args) {
    // No option has these types, and loading them would slow every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Interruption interruption = new Interruption();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> interruption.stop().ifPresent(Runtime.getRuntime()::halt)));
    Charset local = localCharset();
    Charset answers = Arrays.asList(args).contains("--json") ? StandardCharsets.UTF_8 : local;
    return new Terminal(
        writer(FileDescriptor.out, answers, false),
        writer(FileDescriptor.err, local, true),
        errorsGoToTerminal(),
        interruption);
  }

  private static PrintWriter writer(FileDescriptor stream, Charset charset, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)),
        flushLines);
  }

  /** A Windows console has a code page of its own, whose property was renamed in Java 19. */
  private static Charset localCharset() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : Charset.defaultCharset();
  }

  /** Java cannot ask about standard error alone, so the Unix launcher tells it. */
  @SuppressWarnings("SystemConsoleNull") // Where it is never null, the cost is a stray line.
  private static boolean errorsGoToTerminal() {
    String told = System.getProperty("skeletonlp.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
