package org.skeletonlp.cli.docs;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.skeletonlp.cli.command.Run;

/**
 * Runs the manual's examples and prints their faults. It is a process of its own because examples
 * name files relative to the working folder, which a JVM cannot change.
 */
public final class ExampleRunner {
  private static final Pattern SHELL_WORD =
      Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

  /** Shorter numbers may be timings, which differ from run to run. */
  private static final Pattern LONG_NUMBER = Pattern.compile("[1-9](?:\\.?\\d){6,}");

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?");

  /** A comment with a fraction is an explanation, not output. */
  private static final Pattern COMMENTED_PRINT = Pattern.compile("(?m)println.*; +//([^/\\n]*)$");

  private final List<String> faults = new ArrayList<>();

  private ExampleRunner() {}

  public static void main(String[] args) throws Exception {
    Manual manual = new Manual(Path.of(args[0]));
    ExampleRunner runner = new ExampleRunner();
    for (Manual.Block block : manual.blocks) {
      switch (block.language()) {
        case "java" -> {
          String printed = runner.runJava(block);
          runner.compare(block, printed);
          runner.compareComments(block, printed);
        }
        case "sh" -> runner.runCommands(block);
        default -> {}
      }
    }
    runner.faults.forEach(System.out::println);
    System.exit(runner.faults.isEmpty() ? 0 : 1);
  }

  static List<String> commands(Manual.Block block) {
    return block
        .code()
        .replace("\\\n", " ")
        .lines()
        .filter(line -> line.startsWith("./skeleton-lp"))
        .toList();
  }

  private String runJava(Manual.Block block) throws ReflectiveOperationException {
    PrintStream real = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Class.forName(JavaExamples.className(block)).getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      faults.add(block.place() + " threw " + e.getCause());
    } finally {
      System.setOut(real);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  private void runCommands(Manual.Block block) {
    StringBuilder printed = new StringBuilder();
    for (String command : commands(block)) {
      Run run =
          Run.of(
              SHELL_WORD
                  .matcher(command)
                  .results()
                  .skip(1)
                  .filter(word -> !word.group().startsWith("#"))
                  .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
                  .toArray());
      int infeasible = 3;
      if (run.exitCode() != (command.contains("--explain") ? infeasible : 0)) {
        faults.add(block.place() + ": " + command + " gave " + run);
      }
      printed.append(run.out());
    }
    if (!commands(block).isEmpty()) {
      compare(block, printed.toString());
    }
  }

  /** Each number in the comment on a print statement must be printed, to the digits shown. */
  private void compareComments(Manual.Block block, String printed) {
    double[] values =
        NUMBER.matcher(printed).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
    COMMENTED_PRINT
        .matcher(block.code())
        .results()
        .flatMap(comment -> NUMBER.matcher(comment.group(1)).results())
        .map(number -> new BigDecimal(number.group()))
        .filter(shown -> Arrays.stream(values).noneMatch(value -> roundsTo(value, shown)))
        .forEach(
            shown -> faults.add(block.place() + " shows " + shown + " but printed " + printed));
  }

  private static boolean roundsTo(double value, BigDecimal shown) {
    return Math.abs(value - shown.doubleValue()) <= Math.min(shown.ulp().doubleValue(), 1e-4);
  }

  private void compare(Manual.Block block, String printed) {
    LONG_NUMBER
        .matcher(block.shownOutput())
        .results()
        .filter(number -> !printed.contains(number.group()))
        .forEach(
            number ->
                faults.add(block.place() + " shows " + number.group() + " but printed " + printed));
  }
}
