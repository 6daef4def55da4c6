package org.skeletonlp.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/**
 * Runs a kernel on throwaway data until the JIT has compiled it. Java cannot ask whether it has,
 * but the heap tells: vectors are objects until they are compiled into registers.
 */
final class Rehearsal {
  /** After these the compiler has been asked, and only needs to be left the processor. */
  private static final int BUSY_ROUNDS = 1000;

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  /** A minute of pauses. Rounds, not time, so that a suspended JVM is not judged. */
  static final int PATIENCE = 60_000;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final List<Drill> drills = Drill.ofEveryShape();
  private final Kernel kernel;

  Rehearsal(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Whether every pass has come to allocate nothing, within this many rounds. */
  boolean compiles(int rounds) {
    List<BiConsumer<Kernel, Drill>> waiting = new ArrayList<>(Drill.PASSES);
    for (int round = 0; round < rounds && !waiting.isEmpty(); round++) {
      waiting.removeIf(this::allocatesNothing);
      if (round > BUSY_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return waiting.isEmpty();
  }

  private boolean allocatesNothing(BiConsumer<Kernel, Drill> pass) {
    long allocated = 0;
    for (Drill drill : drills) {
      drill.reset();
      long before = threads.getCurrentThreadAllocatedBytes();
      pass.accept(kernel, drill);
      allocated += threads.getCurrentThreadAllocatedBytes() - before;
    }
    return allocated == 0;
  }
}
