package org.skeletonlp.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.skeletonlp.formats.text.Source;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in a line or two why a run failed, and chooses its exit code. */
final class Failures {
  private static final String DEBUG_PROPERTY = "skeletonlp.debug";

  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof ExecutionException || failure instanceof UncheckedIOException)) {
      return report(cause, terminal);
    }
    if (Boolean.getBoolean(DEBUG_PROPERTY)) {
      failure.printStackTrace(terminal.err());
    }
    if (failure instanceof ParameterException usage) {
      terminal.say(usage(usage));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.say(outOfMemory());
    } else if (failure instanceof NoSuchFileException missing) {
      terminal.say(missing.getFile() + ": no such file");
    } else if (failure instanceof AccessDeniedException denied) {
      terminal.say(denied.getFile() + ": permission denied");
    } else if ((failure instanceof IOException || failure instanceof IllegalArgumentException)
        && failure.getMessage() != null) {
      terminal.say(failure.getMessage());
    } else {
      terminal.say(
          "internal error: %s\nJAVA_OPTS=-D%s=true adds the details for a bug report."
              .formatted(failure, DEBUG_PROPERTY));
      return ExitCode.INTERNAL_ERROR;
    }
    return ExitCode.BAD_INPUT;
  }

  private static String usage(ParameterException error) {
    String message = String.valueOf(error.getMessage()).replaceFirst("^Error: ", "");
    if (error instanceof UnmatchedArgumentException unknown) {
      message = unmatched(unknown);
    }
    return "%s\nTry '%s --help'."
        .formatted(message, error.getCommandLine().getCommandSpec().qualifiedName());
  }

  private static String unmatched(UnmatchedArgumentException error) {
    String word = Source.quote(error.getUnmatched().get(0));
    if (!error.isUnknownOption() && error.getCommandLine().getParent() != null) {
      return word + " is not expected; a value with spaces in it needs quotes";
    }
    List<String> near = error.getSuggestions();
    return "there is no %s %s%s"
        .formatted(
            error.isUnknownOption() ? "option" : "command",
            word,
            near.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", near) + "?");
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "the problem does not fit in the %s MB that Java may use. Allow more, as with JAVA_OPTS=-Xmx%sg, or make the problem smaller."
        .formatted(megabytes, 2 * (megabytes / 1024 + 1));
  }
}
