package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skeletonlp.columns.ColumnSourceException;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.design.space.Average;
import org.skeletonlp.design.space.Factors;
import org.skeletonlp.design.space.Line;
import org.skeletonlp.design.space.Region;

/**
 * The experiments that a {@link Design} may choose from: {@link Measurements}, the settings of
 * several factors, or groups of measurements that are made together. Immutable, and thread-safe if
 * its functions are.
 */
public sealed class Experiments permits Measurements {
  /** Tells a place in the caller's terms. */
  interface Labels {
    double time(double place);

    /** The index in the table, or -1 if there is none. */
    int index(double place);
  }

  private record FactorLabels() implements Labels {
    @Override
    public double time(double place) {
      return place;
    }

    @Override
    public int index(double place) {
      return -1;
    }
  }

  /** A group goes by its first line. */
  private record GroupLabels(Labels lines, List<List<Integer>> members) implements Labels {
    @Override
    public double time(double place) {
      return lines.time(index(place));
    }

    @Override
    public int index(double place) {
      return members.get((int) place).get(0);
    }
  }

  /** Its blocks are divided by their errors. */
  final Region region;

  final Average.Errors errors;
  final Labels labels;

  Experiments(Region region, Average.Errors errors, Labels labels) {
    this.region = region;
    this.errors = errors;
    this.labels = labels;
  }

  /**
   * Returns an experiment for each combination of the factors' values. A factor is an interval,
   * some levels, or both. The model gets a value of each factor, and returns the terms H.
   */
  public static Experiments ofFactors(List<Domain> factors, Function<double[], double[]> model) {
    return ofFactors(factors, model, setting -> 1);
  }

  /** The same, with a positive standard deviation that depends on the setting. */
  public static Experiments ofFactors(
      List<Domain> factors, Function<double[], double[]> model, ToDoubleFunction<double[]> error) {
    if (factors.isEmpty()) {
      throw new IllegalArgumentException("at least one factor is needed");
    }
    double[] corner = factors.stream().mapToDouble(Values::start).toArray();
    double[] first = model.apply(corner.clone());
    if (first == null || first.length == 0) {
      throw fault("the model is empty", corner);
    }
    Function<double[], double[]> scaled = setting -> scaled(setting, model, error, first.length);
    Region region =
        factors.size() == 1
            ? new Line(
                Samples.scan(first.length, factors.get(0), t -> scaled.apply(new double[] {t})))
            : new Factors(List.copyOf(factors), scaled);
    return new Experiments(
        region, (setting, response) -> error.applyAsDouble(setting.clone()), new FactorLabels());
  }

  private static double[] scaled(
      double[] setting,
      Function<double[], double[]> model,
      ToDoubleFunction<double[]> error,
      int terms) {
    double size = error.applyAsDouble(setting.clone());
    if (!(size > 0 && Double.isFinite(size))) {
      throw fault("the error must be positive and finite, but is " + size, setting);
    }
    double[] values = model.apply(setting.clone());
    double[] block = values == null ? null : values.clone();
    for (int i = 0; block != null && i < block.length; i++) {
      block[i] /= size;
    }
    String flaw = Values.flaw("the model", block, terms);
    if (block == null || flaw != null) {
      throw fault(String.valueOf(flaw), setting);
    }
    return block;
  }

  private static ColumnSourceException fault(String what, double[] setting) {
    return new ColumnSourceException(what + " at the setting " + Arrays.toString(setting), null);
  }

  /**
   * Returns the experiments of a table in which the lines with the same group number are made
   * together, as several responses with independent errors. A plan names each by its first line.
   */
  public static Experiments ofGroups(Measurements table, int[] groups) {
    Samples lines = table.region.nodes();
    if (table.labels.index(0) < 0) {
      throw new IllegalArgumentException("only the lines of a table can be grouped");
    }
    Checks.count("the groups", groups.length, lines.count());
    Map<Integer, List<Integer>> byNumber = new LinkedHashMap<>();
    for (int line = 0; line < groups.length; line++) {
      byNumber.computeIfAbsent(groups[line], number -> new ArrayList<>()).add(line);
    }
    List<List<Integer>> members = List.copyOf(byNumber.values());
    Samples blocks =
        Samples.list(
            lines.height(),
            members.size(),
            k ->
                members.get(k).stream()
                    .map(lines::block)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
    return new Experiments(
        new Line(blocks),
        (place, response) -> table.error(members.get((int) place[0]).get(response)),
        new GroupLabels(table.labels, members));
  }

  /** Returns the number of unknown parameters. */
  public int parameters() {
    return region.nodes().height();
  }

  double[] checkedTarget(String name, double[] target) {
    if (target.length != parameters()) {
      throw new IllegalArgumentException(
          "%s has %d entries, but the model has %d parameters"
              .formatted(name, target.length, parameters()));
    }
    return Checks.finite(name, target).clone();
  }
}
