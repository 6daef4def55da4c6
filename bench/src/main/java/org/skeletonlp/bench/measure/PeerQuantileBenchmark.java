package org.skeletonlp.bench.measure;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.peer.Quantreg;
import org.skeletonlp.bench.workload.RegressionTable;
import org.skeletonlp.bench.workload.Verdict;
import org.skeletonlp.model.Status;

/** The same fits by R's quantreg, from a model matrix that it has already built. */
@SuppressWarnings("NullAway.Init")
public class PeerQuantileBenchmark extends QuantileBenchmark {
  /** R outlives a round, so that it is as warm in the next as the JVM is. */
  private static @Nullable Quantreg running;

  private static @Nullable RegressionTable loaded;

  /** One of {@link Quantreg#METHODS}. */
  @Param({"fn", "pfn"})
  public String peer;

  /** The time limit, in milliseconds. */
  @Param("10000")
  public int cap;

  private Quantreg r;

  @Setup(Level.Invocation)
  public void findR() throws IOException {
    r = holding(data);
  }

  @SuppressWarnings("ReferenceEquality") // A table is made once, and compared by no contents.
  private static Quantreg holding(RegressionTable table) throws IOException {
    if (running != null && loaded != table) {
      running.close();
    }
    if (running == null || !running.isRunning()) {
      running = new Quantreg(table);
      loaded = table;
    }
    return running;
  }

  @Override
  double tolerance() {
    return Tally.LENIENT;
  }

  @Override
  void run() {
    try {
      if (!r.fit(peer, taus, cap)) {
        tally.record(Verdict.TIME_OUT);
      }
    } catch (IOException peerBroke) {
      tally.record(Verdict.FAILED);
    }
  }

  @TearDown(Level.Invocation)
  public void judge() throws IOException {
    if (tally.allRight()) {
      tally.judge(0, Status.OPTIMAL, r.loss());
    } else {
      r.close();
    }
  }
}
