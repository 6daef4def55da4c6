package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.LinearProgram;

/** Different instances of one family and shape, with their proven answers. */
public final class Workload {
  private static final Latest<Workload> LATEST = new Latest<>();

  private final DenseLp[] instances;
  private final List<Answer> answers;
  private LinearProgram @Nullable [] programs;
  private double @Nullable [][] badStarts;
  private int cursor;

  private Workload(Family family, Shape shape, int count) {
    instances = new DenseLp[count];
    Arrays.setAll(instances, k -> family.generate(shape, shape.entries() * 1000 + k));
    answers = Arrays.stream(instances).map(lp -> Answer.proven(lp.toProgram())).toList();
  }

  public static Workload of(Family family, Shape shape, int count) {
    return LATEST.get(List.of(family, shape, count), () -> new Workload(family, shape, count));
  }

  public int size() {
    return instances.length;
  }

  /** The next index, round and round, so that even a few slow solves see different instances. */
  public int next() {
    cursor = cursor + 1 == instances.length ? 0 : cursor + 1;
    return cursor;
  }

  public DenseLp instance(int index) {
    return instances[index];
  }

  public List<Answer> answers() {
    return answers;
  }

  /** The instances as built models. */
  public LinearProgram[] programs() {
    if (programs == null) {
      programs = Arrays.stream(instances).map(DenseLp::toProgram).toArray(LinearProgram[]::new);
    }
    return programs;
  }

  /** A costly feasible point of each instance. */
  public double[][] badStarts() {
    if (badStarts == null) {
      badStarts =
          IntStream.range(0, size())
              .mapToObj(k -> BadStart.of(instances[k], answers.get(k).objective()))
              .toArray(double[][]::new);
    }
    return badStarts;
  }
}
