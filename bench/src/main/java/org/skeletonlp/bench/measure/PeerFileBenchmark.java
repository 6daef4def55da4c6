package org.skeletonlp.bench.measure;

import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.model.LinearProgram;

/** A peer's solve call on a model from a file. */
@SuppressWarnings("NullAway.Init")
public class PeerFileBenchmark extends PeerRun {
  @Param("model.mps")
  public String model;

  @Param(ModelFile.PROVE)
  public String expected;

  private LinearProgram program;

  @Setup
  public void setUp() {
    ModelFile file = ModelFile.of(model, expected);
    program = file.program();
    tally = new Tally(List.of(file.answer()), Tally.LENIENT);
  }

  @Override
  int nextInstance() {
    return 0;
  }

  @Override
  Peer.Model load(Peer solver, int instance) {
    return solver.load(program);
  }
}
