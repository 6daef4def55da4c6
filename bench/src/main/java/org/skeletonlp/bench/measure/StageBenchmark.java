package org.skeletonlp.bench.measure;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Words;
import org.skeletonlp.bench.workload.Workload;
import org.skeletonlp.driver.Pipeline;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.Status;

/**
 * One stage alone. The stages before it run untimed before each invocation, and those after it run
 * afterwards, so that the answer can be judged.
 */
@SuppressWarnings("NullAway.Init")
public class StageBenchmark extends Checked {
  @Param({"prepare", "skeleton", "crossover", "simplex", "verify"})
  public String stage;

  @Param("random")
  public String family;

  @Param({"4x128", "8x2048", "16x100000", "100x20000"})
  public String shape;

  @Param("16")
  public int instances;

  @Param("default")
  public String policy;

  @Param("simd")
  public String kernel;

  private Workload workload;
  private Pipeline pipeline;
  private List<Stage> before;
  private Stage timed;
  private List<Stage> after;
  private int instance;
  private boolean proven;

  @Setup
  public void setUp() {
    workload = Workload.of(family, Shape.parse(shape), instances);
    tally = new Tally(workload.answers(), Tally.STRICT);
    pipeline =
        new Pipeline(
            Settings.of(
                SwitchoverPolicy.parse(policy),
                kernel.equals("plain") ? Kernels.plain() : Kernels.simd()));
    List<Stage> stages = List.of(Stage.values());
    timed = Words.parse(Stage.values(), stage, "stages");
    before = stages.subList(0, stages.indexOf(timed));
    after = stages.subList(before.size() + 1, stages.size());
    workload.programs();
  }

  @Setup(Level.Invocation)
  public void runEarlierStages() {
    instance = workload.next();
    before.forEach(this::run);
  }

  @Benchmark
  public void alone() {
    run(timed);
  }

  @TearDown(Level.Invocation)
  public void runLaterStages() {
    after.forEach(this::run);
    Status status = proven ? workload.answers().get(instance).status() : Status.IMPRECISE;
    tally.judge(instance, status, pipeline.objective());
  }

  private void run(Stage next) {
    switch (next) {
      case PREPARE -> pipeline.prepare(workload.programs()[instance]);
      case SKELETON -> pipeline.skeleton();
      case CROSSOVER -> pipeline.crossover();
      case SIMPLEX -> pipeline.simplex();
      case VERIFY -> proven = pipeline.verify();
    }
  }
}
