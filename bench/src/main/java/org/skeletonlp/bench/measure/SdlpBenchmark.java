package org.skeletonlp.bench.measure;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.peer.Sdlp;

/** SDLP on tall problems that are already in its own matrices. */
@SuppressWarnings("NullAway.Init")
public class SdlpBenchmark extends Sweep {
  @Param(Peer.SDLP)
  public String peer;

  private Sdlp sdlp;

  @Setup
  public void setUp() {
    sdlp = new Sdlp(Path.of(folder), problems());
  }

  @Benchmark
  public void solve() {
    sdlp.solveAll();
    for (int k = 0; k < instances; k++) {
      judge(k, sdlp.answer(k));
    }
  }

  @TearDown
  public void tearDown() {
    sdlp.close();
  }
}
