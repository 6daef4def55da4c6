package org.skeletonlp.cli.progress;

import java.io.PrintWriter;
import java.util.Locale;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.hybrid.SolveListener;

/** One line on a terminal that is redrawn while a long solve runs, and wiped when it ends. */
public final class ProgressLine implements SolveListener, AutoCloseable {
  private static final long FIRST_DRAW_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  private final PrintWriter terminal;
  private long nextDraw = FIRST_DRAW_NANOS;
  private int width;

  public ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  @Override
  public void onEvent(SolveEvent event) {
    if (event.nanos() < nextDraw) {
      return;
    }
    nextDraw = event.nanos() + REDRAW_NANOS;
    draw(
        String.format(
            Locale.ROOT,
            "%.1f s  %s  iteration %d  %s",
            event.nanos() / 1e9,
            event.stage().label(),
            event.iteration(),
            Double.isNaN(event.objective())
                ? "seeking a feasible point"
                : "objective " + Numbers.text(event.objective())));
  }

  @Override
  public void close() {
    if (width > 0) {
      draw("");
    }
  }

  /** Spaces, not escape codes, cover the last line, so that any console will do. */
  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, width + 2 - line.length())) + "\r");
    terminal.flush();
    width = line.length();
  }
}
