package org.skeletonlp.bench.measure;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.PowerEstimation;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Workload;

/** A peer on generated problems: a Java one from the caller's arrays, a native one once loaded. */
@SuppressWarnings("NullAway.Init")
public class PeerBenchmark extends PeerRun {
  @Param("random")
  public String family;

  @Param({"4x128", "8x2048", "16x100000", "100x20000"})
  public String shape;

  @Param("16")
  public int instances;

  private Workload workload;

  @Setup
  public void setUp() {
    workload = Workload.of(family, Shape.parse(shape), instances);
    boolean exact = family.equals(PowerEstimation.NAME);
    tally = new Tally(workload.answers(), exact ? PowerEstimation.ACCURACY : Tally.LENIENT);
  }

  @TearDown(Level.Iteration)
  public void publishColumns() {
    Findings.note(Findings.COLUMNS, workload.instance(0).c().length);
  }

  @Override
  int nextInstance() {
    return workload.next();
  }

  @Override
  Peer.Model load(Peer solver, int instance) {
    DenseLp lp = workload.instance(instance);
    return Peer.NATIVE.contains(peer) ? solver.load(lp) : () -> solver.load(lp).solve();
  }
}
