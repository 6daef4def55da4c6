package org.skeletonlp.bench.measure;

import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Verdict;

/** Times a peer on a fresh model each time, so that it never starts from its last basis. */
@SuppressWarnings("NullAway.Init")
public abstract class PeerRun extends Checked {
  @Param({"ojalgo", "clp", "glop", "highs"})
  public String peer;

  /** The time limit of a solve, in milliseconds. */
  @Param("10000")
  public int cap;

  private Peer solver;
  private Peer.Model loaded;
  private int instance;

  abstract int nextInstance();

  abstract Peer.Model load(Peer solver, int instance);

  @Setup
  public void findPeer() {
    solver = Peer.named(peer, Duration.ofMillis(cap));
  }

  @Setup(Level.Invocation)
  public void loadNext() {
    instance = nextInstance();
    loaded = load(solver, instance);
  }

  @Benchmark
  public void solve() {
    try {
      Answer answer = loaded.solve();
      tally.judge(instance, answer.status(), answer.objective());
    } catch (RuntimeException | OutOfMemoryError peerBroke) {
      tally.record(Verdict.FAILED);
    }
  }

  @TearDown(Level.Invocation)
  public void unload() {
    loaded.close();
  }
}
