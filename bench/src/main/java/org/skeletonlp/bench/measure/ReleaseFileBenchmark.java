package org.skeletonlp.bench.measure;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.peer.Release;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.bench.workload.ModelFile;

/** A release of this library on a model from a file, which it has read beforehand. */
@SuppressWarnings("NullAway.Init")
public class ReleaseFileBenchmark extends Checked {
  private static final Latest<Object> LATEST = new Latest<>();

  @Param(Peer.RELEASE)
  public String peer;

  @Param("")
  public String folder;

  @Param("model.mps")
  public String model;

  @Param(ModelFile.PROVE)
  public String expected;

  private Release release;
  private Object program;

  @Setup
  public void setUp() {
    release = Release.in(Path.of(folder));
    program = LATEST.get(List.of(folder, model), () -> release.read(Path.of(model)));
    tally = new Tally(List.of(ModelFile.of(model, expected).answer()), Tally.STRICT);
  }

  @Benchmark
  public void solve() throws ReflectiveOperationException {
    Answer answer = release.solve(program);
    tally.judge(0, answer.status(), answer.objective());
  }
}
