package org.skeletonlp.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Consecutive inputs of a batch, shared out among workers that claim them a few at a time. */
final class BatchChunk<T, R> {
  /** Claiming one small problem at a time would spend its time on the shared counter. */
  private static final int LARGEST_CLAIM = 32;

  /** Claims shrink towards the end, so that the workers finish together. */
  private static final int CLAIMS_LEFT_PER_WORKER = 8;

  private final List<T> inputs;
  private final long firstIndex;
  private final Function<T, R> job;
  private final List<BatchResult<R>> results;
  private final AtomicInteger claimed = new AtomicInteger();
  private final List<FutureTask<Long>> workers = new ArrayList<>();
  private volatile boolean cancelled;
  private long busyNanos;

  BatchChunk(List<T> inputs, long firstIndex, Function<T, R> job) {
    this.inputs = inputs;
    this.firstIndex = firstIndex;
    this.job = job;
    results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
  }

  void start(Executor executor, int threads) {
    try {
      for (int k = 0; k < Math.min(threads, inputs.size()); k++) {
        FutureTask<Long> worker = new FutureTask<>(() -> work(threads));
        workers.add(worker);
        executor.execute(worker);
      }
    } catch (RuntimeException refused) {
      cancel();
      throw refused;
    }
  }

  /** Waits for every result. */
  List<BatchResult<R>> await() {
    try {
      for (FutureTask<Long> worker : workers) {
        busyNanos += worker.get();
      }
      return Collections.unmodifiableList(results);
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      throw new CancellationException("the batch was interrupted");
    } catch (ExecutionException e) {
      cancel();
      throw e.getCause() instanceof Error error ? error : new AssertionError(e.getCause());
    }
  }

  /** The mean time of a solve, once {@link #await} has returned. */
  long nanosEach() {
    return busyNanos / inputs.size();
  }

  void cancel() {
    cancelled = true;
    // Last first, or an interrupted thread would move on to a worker that is still queued.
    for (int k = workers.size() - 1; k >= 0; k--) {
      workers.get(k).cancel(true);
    }
  }

  private long work(int threads) {
    long start = System.nanoTime();
    int size = inputs.size();
    for (int from = claimed.get(); from < size && !cancelled; from = claimed.get()) {
      int share = (size - from) / threads / CLAIMS_LEFT_PER_WORKER;
      int to = from + Math.max(1, Math.min(LARGEST_CLAIM, share));
      if (claimed.compareAndSet(from, to)) {
        for (int i = from; i < to && !cancelled; i++) {
          results.set(i, solve(i));
        }
      }
    }
    return System.nanoTime() - start;
  }

  private BatchResult<R> solve(int i) {
    try {
      return BatchResult.answered(firstIndex + i, job.apply(inputs.get(i)));
    } catch (Exception | OutOfMemoryError | StackOverflowError failure) {
      // The two errors mean a problem too large, and its memory is free again by now.
      return BatchResult.failed(firstIndex + i, failure);
    }
  }
}
