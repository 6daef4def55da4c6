package org.skeletonlp.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/**
 * SDLP, compiled from the user's copy of it. It solves a whole batch in one call, since a call from
 * Java would be a good part of one solve.
 */
public final class Sdlp implements AutoCloseable {
  private static final String COMPILER =
      "g++ -std=c++17 -O3 -march=native -DNDEBUG -shared -fPIC -fvisibility-inlines-hidden"
          + " -fno-semantic-interposition -I/usr/include/eigen3";

  /** SDLP is a template, so each number of variables has a library of its own. */
  private static final Map<Integer, NativeLibrary> COMPILED = new HashMap<>();

  private final NativeLibrary library;
  private final Pointer batch;
  private final double[] optima;

  /** Loads problems of one shape, all with inequalities. */
  public Sdlp(Path folder, List<DenseLp> problems) {
    int variables = problems.get(0).c().length;
    library = COMPILED.computeIfAbsent(variables, count -> compile(folder, count));
    double[] numbers = problems.stream().flatMapToDouble(Sdlp::numbers).toArray();
    int rows = (numbers.length / problems.size() - variables) / (variables + 1);
    batch =
        library
            .getFunction("sdlp_load")
            .invokePointer(new Object[] {problems.size(), rows, numbers});
    optima = new double[problems.size()];
  }

  /** The folder of headers in a checkout of SDLP. Throws if this is not one. */
  public static Path headers(Path checkout) {
    Path header = checkout.resolve("include/sdlp/sdlp.hpp");
    if (!Files.isRegularFile(header)) {
      throw new IllegalArgumentException(
          checkout + " is not a checkout of SDLP: there is no " + header);
    }
    return checkout.resolve("include");
  }

  private static NativeLibrary compile(Path checkout, int variables) {
    try (InputStream adapter = Sdlp.class.getResourceAsStream("sdlp_adapter.cpp")) {
      Path file = Files.createTempFile("sdlp", System.mapLibraryName("adapter"));
      file.toFile().deleteOnExit();
      List<String> command = new ArrayList<>(List.of(COMPILER.split(" ", -1)));
      command.addAll(List.of("-I" + headers(checkout), "-DVARIABLES=" + variables));
      command.addAll(List.of("-o", file.toString(), "-x", "c++", "-"));
      Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (OutputStream source = compiler.getOutputStream()) {
        Objects.requireNonNull(adapter).transferTo(source);
      }
      String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
      if (compiler.onExit().join().exitValue() != 0) {
        throw new IOException(messages);
      }
      return NativeLibrary.getInstance(file.toString());
    } catch (IOException e) {
      throw new IllegalStateException("SDLP needs g++ and Eigen: " + e.getMessage(), e);
    }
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
