package org.skeletonlp.bench.measure;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.peer.Release;
import org.skeletonlp.bench.workload.DenseLp;

/** A release of this library on generated problems in standard form, from the caller's arrays. */
@SuppressWarnings("NullAway.Init")
public class ReleaseBenchmark extends Sweep {
  @Param(Peer.RELEASE)
  public String peer;

  private Release release;
  private List<DenseLp> problems;

  @Setup
  public void setUp() {
    release = Release.in(Path.of(folder));
    problems = problems();
  }

  @Benchmark
  public void solve() throws ReflectiveOperationException {
    for (int k = 0; k < instances; k++) {
      judge(k, release.solveArrays(problems.get(k)));
    }
  }
}
