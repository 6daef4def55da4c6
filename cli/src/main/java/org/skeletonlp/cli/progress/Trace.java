package org.skeletonlp.cli.progress;

import java.io.PrintWriter;
import java.util.Locale;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.hybrid.SolveEvent;
import org.skeletonlp.hybrid.SolveListener;

/** Prints a line for each event of a solve. */
public record Trace(PrintWriter out) implements SolveListener {
  @Override
  public void onEvent(SolveEvent event) {
    String kind = event.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String what =
        switch (event.kind()) {
          case DESCENT, ASCENT -> kind + " to level " + event.level();
          case SKELETON_ITERATION, PIVOT -> kind + " " + event.iteration();
          default -> kind;
        };
    String objective =
        Double.isNaN(event.objective()) ? "" : "objective " + Numbers.text(event.objective());
    out.println(
        String.format(
                Locale.ROOT,
                "%10.3f ms  %-9s  %-22s  %s",
                event.nanos() / 1e6,
                event.stage().label(),
                what,
                (objective + "  " + event.detail()).strip())
            .stripTrailing());
  }
}
