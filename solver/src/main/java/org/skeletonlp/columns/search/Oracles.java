package org.skeletonlp.columns.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.ColumnSink;
import org.skeletonlp.columns.ColumnSource;
import org.skeletonlp.columns.ColumnSourceException;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.kernel.Kernel;

/** Calls a program's sources, and turns whatever goes wrong in one into an error that names it. */
public final class Oracles {
  private final Kernel kernel;
  private final List<ColumnSource> sources;
  private final int rows;
  private final double[] leastCosts;

  /** The first invalid offer, kept in case the source swallows the exception. */
  private @Nullable ColumnSourceException refusal;

  public Oracles(Kernel kernel, GeneralizedProgram program) {
    this.kernel = kernel;
    sources = new ArrayList<>(program.sources());
    rows = program.rows();
    leastCosts = new double[sources.size()];
    int[] next = {0};
    askAll((source, sink) -> leastCosts[next[0]++] = source.leastCost());
  }

  public double leastCost(int source) {
    return leastCosts[source];
  }

  public boolean haveOnlyPositiveCosts() {
    return Arrays.stream(leastCosts).allMatch(cost -> cost > 0);
  }

  /** Searches on finer scans from now on, and returns whether any source had one. */
  public boolean searchFiner(List<WeightedColumn> chosen) {
    List<ColumnSource> before = List.copyOf(sources);
    int[] next = {0};
    askAll(
        (source, sink) -> {
          int index = next[0]++;
          if (source instanceof BuiltInSource builtIn) {
            sources.set(
                index,
                builtIn.finer(chosen.stream().filter(column -> column.source() == index).toList()));
          }
        });
    return !before.equals(sources);
  }

  public List<WeightedColumn> seed(int count) {
    return askAll((source, sink) -> source.seed(count, sink));
  }

  public List<WeightedColumn> price(double costWeight, double[] y) {
    return askAll(
        (source, sink) -> {
          if (source instanceof BuiltInSource builtIn) {
            builtIn.price(kernel, costWeight, y, sink);
          } else {
            source.price(costWeight, y.clone(), sink);
          }
        });
  }

  private List<WeightedColumn> askAll(BiConsumer<ColumnSource, ColumnSink> question) {
    List<WeightedColumn> offers = new ArrayList<>();
    for (int k = 0; k < sources.size(); k++) {
      int index = k;
      ColumnSource source = sources.get(k);
      try {
        question.accept(
            source, (cost, column, parameter) -> offers.add(valid(index, cost, column, parameter)));
      } catch (RuntimeException e) {
        if (source instanceof BuiltInSource && e instanceof ColumnSourceException) {
          throw e; // It already names the function and the place, in the problem's own words.
        }
        throw refusal != null
            ? refusal
            : new ColumnSourceException("column source " + k + " threw " + e, e);
      }
      if (refusal != null) {
        throw refusal;
      }
    }
    return offers;
  }

  private WeightedColumn valid(int source, double cost, double[] column, double[] parameter) {
    String flaw = Values.flaw("the column", column, rows);
    if (flaw == null && !Double.isFinite(cost)) {
      flaw = "the cost is " + cost;
    } else if (flaw == null && cost < leastCosts[source]) {
      flaw = "the cost " + cost + " is below the source's least cost " + leastCosts[source];
    } else if (flaw == null) {
      flaw = Values.flaw("the parameter", parameter, parameter.length);
    }
    if (flaw != null) {
      String message = "column source %d made an invalid offer at %s: %s";
      refusal =
          new ColumnSourceException(
              message.formatted(source, Arrays.toString(parameter), flaw), null);
      throw refusal;
    }
    return new WeightedColumn(source, 0, cost, column, parameter);
  }
}
