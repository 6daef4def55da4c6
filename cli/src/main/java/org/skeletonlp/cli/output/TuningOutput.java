package org.skeletonlp.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.skeletonlp.hybrid.PolicyTrial;
import org.skeletonlp.hybrid.Tuning;

/** Prints what the tuner found. */
public final class TuningOutput {
  private TuningOutput() {}

  public static void print(Tuning tuning, Path file, boolean json, PrintWriter out)
      throws IOException {
    if (json) {
      JsonOutput object = new JsonOutput(out);
      object.text("policy", tuning.best().toString());
      object.text("file", file.toString());
      object.listing(trials(tuning.trials(), "nanos"));
      object.finish();
    } else {
      out.println("Best policy: " + tuning.best());
      out.println("Use it with: --policy-file " + file);
      TextOutput.print(trials(tuning.trials(), "time"), out);
    }
  }

  private static Listing trials(List<PolicyTrial> trials, String time) {
    return new Listing(
        "trials",
        trials.size(),
        List.of(
            Column.text("policy", k -> trials.get(k).policy().toString()),
            Column.numbers(time, k -> trials.get(k).nanos()).shownAs(Numbers::duration),
            Column.numbers("pivots", k -> trials.get(k).pivots()),
            Column.text(
                "verdict",
                k -> trials.get(k).verdict().name().toLowerCase(Locale.ROOT).replace('_', '-')),
            Column.text("note", k -> trials.get(k).note())));
  }
}
