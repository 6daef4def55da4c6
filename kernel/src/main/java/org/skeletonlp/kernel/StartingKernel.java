package org.skeletonlp.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The automatic kernel at the start of a program. Vector code is many times slower than plain code
 * until the JIT has compiled it, so this runs the plain kernel and counts the work. Once there has
 * been enough, a {@link Rehearsal} on another thread gets the SIMD kernel compiled, and that takes
 * over. Both give the same bits, so it may do so in the middle of a solve.
 *
 * <p>A pass that is not overridden here stays plain until the solve ends.
 */
final class StartingKernel extends PlainKernel {
  /** Entries that the plain kernel gets through in a few tenths of a second: less gains nothing. */
  private static final long ENOUGH_WORK = 1L << 29;

  /**
   * What a solve costs beside its passes, in entries, for each time that it asks for the kernel.
   */
  private static final int WORK_OF_A_REQUEST = 1 << 12;

  private final AtomicBoolean rehearsing = new AtomicBoolean();
  private volatile @Nullable Kernel successor;
  private volatile String name = "plain (simd once it pays)";

  /** Threads may lose each other's counts, which only delays the change. */
  private long work;

  @Override
  public String name() {
    return name;
  }

  Kernel current() {
    return orSuccessor(this, WORK_OF_A_REQUEST);
  }

  private Kernel forPass(long entries) {
    return orSuccessor(Kernels.plain(), entries);
  }

  private Kernel forPass(Tiles a, int columns) {
    return forPass((long) a.rows() * columns);
  }

  private Kernel orSuccessor(Kernel meanwhile, long entries) {
    Kernel next = successor;
    if (next != null) {
      return next;
    }
    if (work < ENOUGH_WORK) {
      work += entries;
    } else if (!rehearsing.get() && rehearsing.compareAndSet(false, true)) {
      startRehearsal();
    }
    return meanwhile;
  }

  private void startRehearsal() {
    try {
      Thread thread = new Thread(null, this::rehearse, "skeleton-lp-rehearsal", 0, false);
      thread.setDaemon(true);
      thread.start();
    } catch (SecurityException | OutOfMemoryError noThread) {
      stayPlain("no thread could be started to prepare it (" + noThread + ")");
    }
  }

  private void rehearse() {
    try {
      Kernel simd = Kernels.simd();
      if (new Rehearsal(simd).compiles(Rehearsal.PATIENCE)) {
        name = simd.name() + ", after a start on plain";
        successor = simd;
      } else {
        stayPlain("this JVM has not compiled the vectors into registers");
      }
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      stayPlain(e.toString());
    }
  }

  private void stayPlain(String reason) {
    name = Kernels.plain().name();
    successor = Kernels.plain();
    Kernels.announceFallback(reason);
  }

  @Override
  public int price(
      Tiles a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out,
      int start) {
    return forPass(a, to - from).price(a, from, to, w, cost, y, out, start);
  }

  @Override
  public void addSquares(
      Tiles a, int rows, int from, int to, double[] y, double[] z, double[] sums) {
    forPass(2L * rows * (to - from)).addSquares(a, rows, from, to, y, z, sums);
  }

  @Override
  public void screen(
      Tiles a, int from, int to, double w, double[] cost, double[] y, double share, double[] out) {
    forPass(a, to - from).screen(a, from, to, w, cost, y, share, out);
  }

  @Override
  public double project(
      Tiles a,
      int level,
      int rows,
      int k,
      double[] a0,
      double[] pi,
      double[] g,
      double[] estimate) {
    return forPass(a, a.columns()).project(a, level, rows, k, a0, pi, g, estimate);
  }

  @Override
  public int exchange(
      Tiles a,
      int row,
      double factor,
      double[] column,
      double step,
      double sharpness,
      double[] estimate) {
    return forPass(a, a.columns()).exchange(a, row, factor, column, step, sharpness, estimate);
  }

  @Override
  public int descend(double[] cost, double step, double[] g, double[] out, int count) {
    return forPass(count).descend(cost, step, g, out, count);
  }

  @Override
  public int leastRatio(double[] cost, double[] g, double threshold, double bar, int count) {
    return forPass(count).leastRatio(cost, g, threshold, bar, count);
  }

  @Override
  public void updateEdges(
      Tiles a,
      double[] rho,
      double[] tau,
      double step,
      double edge,
      double[] estimate,
      double[] weight) {
    forPass(a, a.columns()).updateEdges(a, rho, tau, step, edge, estimate, weight);
  }

  @Override
  public void multiply(double[] matrix, int stride, int count, double[] x, double[] out) {
    forPass((long) stride * count).multiply(matrix, stride, count, x, out);
  }

  @Override
  public void subtractOuter(double[] matrix, int stride, int count, double[] u, double[] v) {
    forPass((long) stride * count).subtractOuter(matrix, stride, count, u, v);
  }

  @Override
  public void addColumns(Tiles a, int from, int to, double[] x, double[] lanes) {
    forPass(a, to - from).addColumns(a, from, to, x, lanes);
  }

  @Override
  public void sumProducts(double[] tiles, int rows, int from, int to, double[] x, double[] lanes) {
    forPass((long) SUM_PARTS * rows * (to - from)).sumProducts(tiles, rows, from, to, x, lanes);
  }

  @Override
  public int priceRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double @Nullable [] out) {
    return forPass((long) a.length * (to - from)).priceRows(a, from, to, w, cost, y, out);
  }

  @Override
  public void screenRows(
      double[][] a,
      int from,
      int to,
      double w,
      double[] cost,
      double[] y,
      double share,
      double[] out) {
    forPass((long) a.length * (to - from)).screenRows(a, from, to, w, cost, y, share, out);
  }
}
