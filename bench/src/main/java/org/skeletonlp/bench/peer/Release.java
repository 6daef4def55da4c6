package org.skeletonlp.bench.peer;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.bench.workload.Latest;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Status;

/**
 * Another version of this library, in a class loader of its own, so that the two can take turns.
 */
public final class Release {
  /** A new loader would have to be compiled anew. */
  private static final Latest<Release> LATEST = new Latest<>();

  private final Object solver;
  private final Method standardForm;
  private final Method read;
  private final Method solve;
  private final Method status;
  private final Method objective;

  private Release(ClassLoader jars) throws ReflectiveOperationException {
    Class<?> program = jars.loadClass(LinearProgram.class.getName());
    Class<?> hybrid = jars.loadClass(HybridSolver.class.getName());
    Class<?> kernels = jars.loadClass(KernelChoice.class.getName());
    boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    Object builder = hybrid.getMethod("builder").invoke(null);
    builder =
        builder
            .getClass()
            .getMethod("kernel", kernels)
            .invoke(builder, kernels.getField(vectors ? "SIMD" : "PLAIN").get(null));
    solver = builder.getClass().getMethod("build").invoke(builder);
    standardForm =
        program.getMethod("standardForm", double[][].class, double[].class, double[].class);
    read = jars.loadClass(ModelFiles.class.getName()).getMethod("read", Path.class);
    solve = hybrid.getMethod("solve", program);
    status = solve.getReturnType().getMethod("status");
    objective = solve.getReturnType().getMethod("objective");
  }

  /** The version in a checkout whose launcher has run once. */
  public static Release in(Path checkout) {
    return LATEST.get(checkout, () -> load(jars(checkout)));
  }

  static Release load(List<Path> classPath) {
    try {
      List<URL> urls = new ArrayList<>();
      for (Path entry : classPath) {
        urls.add(entry.toUri().toURL());
      }
      return new Release(
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot load the release from " + classPath + ": " + e, e);
    }
  }

  /** Throws if the checkout has not been built. */
  public static List<Path> jars(Path checkout) {
    try (Stream<Path> files = Files.list(checkout.resolve("cli/target/launcher/lib"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          checkout + " is not a built checkout: run its ./skeleton-lp --version once", e);
    }
  }

  /** A model of the release's own class, for {@link #solve}. */
  public Object read(Path file) {
    try {
      return read.invoke(null, file);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the release cannot read " + file + ": " + e.getCause(), e);
    }
  }

  /** From the arrays of a standard form. */
  public Answer solveArrays(DenseLp lp) throws ReflectiveOperationException {
    return solve(standardForm.invoke(null, lp.a(), lp.b(), lp.c()));
  }

  public Answer solve(Object model) throws ReflectiveOperationException {
    Object solution = solve.invoke(solver, model);
    return new Answer(
        Status.valueOf(((Enum<?>) status.invoke(solution)).name()),
        (double) objective.invoke(solution));
  }
}
