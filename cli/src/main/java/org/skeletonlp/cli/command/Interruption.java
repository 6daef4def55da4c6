package org.skeletonlp.cli.command;

import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into an interrupt of the solve, and holds the JVM until the answer is written. */
public final class Interruption {
  /** The JVM ignores a second Ctrl-C, so a run that is stuck, say on a full pipe, is given up. */
  private static final long PATIENCE_SECONDS = 30;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int exitCode;
  private @Nullable Thread solving;
  private boolean started;

  /** Runs work that {@link #stop} may interrupt. */
  <R> R during(Supplier<R> work) {
    synchronized (this) {
      started = true;
      solving = Thread.currentThread();
    }
    try {
      return work.get();
    } finally {
      leave();
    }
  }

  /** Records that everything is written. */
  public void finish(int code) {
    exitCode = code;
    finished.countDown();
  }

  /**
   * Stops any solve, and returns the run's exit code, or nothing if there is no answer to await.
   */
  public OptionalInt stop() {
    synchronized (this) {
      if (!started) {
        return OptionalInt.empty();
      }
      if (solving != null) {
        solving.interrupt();
      }
    }
    try {
      return finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)
          ? OptionalInt.of(exitCode)
          : OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.empty();
    }
  }

  /** A flag left set would close the channels of the files that are written next. */
  private synchronized void leave() {
    solving = null;
    Thread.interrupted();
  }
}
