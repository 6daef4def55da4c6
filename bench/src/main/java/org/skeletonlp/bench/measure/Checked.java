package org.skeletonlp.bench.measure;

import java.util.List;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.TearDown;

/** A benchmark whose every answer is judged. Its set-up supplies the tally. */
public abstract class Checked extends Timed {
  Tally tally = new Tally(List.of(), Tally.STRICT);

  @TearDown(Level.Iteration)
  public void publishVerdict() {
    tally.publish();
  }
}
