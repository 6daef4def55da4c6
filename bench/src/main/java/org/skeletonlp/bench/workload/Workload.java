package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.LinearProgram;

/** Different instances of one family and shape, with their proven answers. */
public final class Workload {
  /** A family is kept with its copies in other units, since they take turns. */
  private static final Latest<Map<String, Workload>> LATEST = new Latest<>();

  private final DenseLp[] instances;
  private final List<Answer> answers;
  private LinearProgram @Nullable [] programs;
  private double @Nullable [][] badStarts;
  private int cursor;

  private Workload(List<DenseLp> instances, List<Answer> answers) {
    this.instances = instances.toArray(DenseLp[]::new);
    this.answers = answers;
  }

  /** The family is a {@link Family}, or the name of a ready-made problem in its LP form. */
  public static Workload of(String family, Shape shape, int count) {
    boolean copy = Family.IN_OTHER_UNITS.stream().anyMatch(f -> f.toString().equals(family));
    return LATEST
        .get(List.of(copy ? Family.RANDOM.toString() : family, shape, count), HashMap::new)
        .computeIfAbsent(family, absent -> make(family, shape, count));
  }

  private static Workload make(String family, Shape shape, int count) {
    if (family.equals(PowerEstimation.NAME)) {
      PowerEstimation problem = new PowerEstimation(shape.rows() - 1);
      return new Workload(problem.onCoarsestGrid(), problem.answers());
    }
    IntFunction<DenseLp> maker =
        family.equals(MedianFit.NAME)
            ? k -> MedianFit.generate(shape, k).dual()
            : k -> Family.parse(family).generate(shape, shape.entries() * 1000 + k);
    List<DenseLp> instances = IntStream.range(0, count).mapToObj(maker).toList();
    return new Workload(
        instances, instances.stream().map(lp -> Answer.proven(lp.toProgram())).toList());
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
