package org.skeletonlp.bench.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Workload;

/** A rival that solves every instance of a generated workload in each invocation. */
@SuppressWarnings("NullAway.Init")
public abstract class Sweep extends Checked {
  @Param("random")
  public String family;

  @Param("8x2048")
  public String shape;

  @Param("16")
  public int instances;

  /** Where the rival is. */
  @Param("")
  public String folder;

  List<DenseLp> problems() {
    Workload workload = Workload.of(family, Shape.parse(shape), instances);
    tally = new Tally(workload.answers(), Tally.LENIENT);
    return IntStream.range(0, instances).mapToObj(workload::instance).toList();
  }

  void judge(int instance, Answer answer) {
    tally.judge(instance, answer.status(), answer.objective());
  }
}
