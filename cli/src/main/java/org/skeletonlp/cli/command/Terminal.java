package org.skeletonlp.cli.command;

import java.io.PrintWriter;
import org.skeletonlp.cli.output.TextOutput;

/**
 * What one run of the command has of the world outside, other than files.
 *
 * @param out takes the answer and nothing else
 * @param err takes errors, warnings, traces and progress
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {

  void warn(String message) {
    say("warning: " + message);
  }

  void say(String message) {
    err.println(
        "skeleton-lp: "
            + String.join(
                System.lineSeparator(), message.lines().map(TextOutput::printable).toList()));
  }
}
