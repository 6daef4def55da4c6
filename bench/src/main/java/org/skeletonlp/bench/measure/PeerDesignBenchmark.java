package org.skeletonlp.bench.measure;

import org.openjdk.jmh.annotations.Param;
import org.skeletonlp.bench.peer.DesignPeer;
import org.skeletonlp.bench.workload.Answer;

/** The same designs by another algorithm. */
@SuppressWarnings("NullAway.Init")
public class PeerDesignBenchmark extends DesignBenchmark {
  @Param({DesignPeer.REX, DesignPeer.MULTIPLICATIVE})
  public String peer;

  /** The time limit, in milliseconds. */
  @Param("2000")
  public int cap;

  @Override
  Answer answer() {
    return DesignPeer.named(peer, rows, isDeterminant()).solve(EFFICIENCY, cap);
  }
}
