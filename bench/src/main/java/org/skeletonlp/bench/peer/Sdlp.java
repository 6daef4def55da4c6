package org.skeletonlp.bench.peer;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/**
 * SDLP, in a shared library that the user supplies. It solves a whole batch in one call, since a
 * call from Java would be a good part of one solve. docs/performance/peers.md has the interface.
 */
public final class Sdlp implements AutoCloseable {
  private final NativeLibrary library;
  private final Pointer batch;
  private final double[] optima;

  /** Loads problems of one shape, all with inequalities. */
  public Sdlp(Path folder, List<DenseLp> problems) {
    library = NativeLibrary.getInstance(library(folder).toString());
    int variables = problems.get(0).c().length;
    double[] numbers = problems.stream().flatMapToDouble(Sdlp::numbers).toArray();
    int rows = (numbers.length / problems.size() - variables) / (variables + 1);
    batch =
        library
            .getFunction("sdlp_load")
            .invokePointer(new Object[] {problems.size(), rows, variables, numbers});
    if (batch == null) {
      throw new IllegalArgumentException(
          library(folder) + " does not take " + variables + " variables");
    }
    optima = new double[problems.size()];
  }

  /** Throws if the folder lacks it. */
  public static Path library(Path folder) {
    Path file = folder.resolve(System.mapLibraryName("sdlp")).toAbsolutePath();
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "there is no " + file + ": docs/performance/peers.md says what it must export");
    }
    return file;
  }

  /** The costs, then each row with its right-hand side. Bounds become rows. */
  static DoubleStream numbers(DenseLp lp) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    Arrays.stream(lp.c()).forEach(numbers);
    for (int i = 0; i < lp.b().length; i++) {
      Arrays.stream(lp.a()[i]).forEach(numbers);
      numbers.add(lp.b()[i]);
    }
    for (int sign : new int[] {1, -1}) {
      double bound = sign > 0 ? lp.upper() : -lp.lower();
      for (int j = 0; j < lp.c().length && Double.isFinite(bound); j++) {
        for (int k = 0; k < lp.c().length; k++) {
          numbers.add(k == j ? sign : 0);
        }
        numbers.add(bound);
      }
    }
    return numbers.build();
  }

  public void solveAll() {
    library.getFunction("sdlp_solve").invokeVoid(new Object[] {batch, optima});
  }

  public Answer answer(int problem) {
    double optimum = optima[problem];
    return Double.isInfinite(optimum)
        ? Answer.without(optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED)
        : Answer.optimal(optimum);
  }

  @Override
  public void close() {
    library.getFunction("sdlp_free").invokeVoid(new Object[] {batch});
  }
}
