package org.skeletonlp.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps a bounded number of a stream's chunks on the executor, and yields results in order. */
final class BatchWindow<T, R> implements Spliterator<BatchResult<R>> {
  private static final int CHUNKS_PER_THREAD = 4;
  private static final int LARGEST_CHUNK = 64;

  /** Long beside a hand-over between threads, and short enough to keep large problems single. */
  private static final long CHUNK_NANOS = 1_000_000;

  private final Iterator<? extends T> source;
  private final Function<T, R> job;
  private final Executor executor;
  private final int threads;
  private final Deque<BatchChunk<T, R>> running = new ArrayDeque<>();
  private Iterator<BatchResult<R>> ready = Collections.emptyIterator();
  private long taken;
  private int chunkSize = 1;
  private boolean cancelled;

  /** Held back until the problems read before it have been answered. */
  private @Nullable RuntimeException sourceFailure;

  BatchWindow(Iterator<? extends T> source, Function<T, R> job, Executor executor, int threads) {
    this.source = source;
    this.job = job;
    this.executor = executor;
    this.threads = threads;
  }

  @Override
  public boolean tryAdvance(Consumer<? super BatchResult<R>> action) {
    if (cancelled) {
      // Going on would skip the problems that were in progress.
      throw new CancellationException("the batch was closed, or ended by an exception");
    }
    try {
      if (!ready.hasNext() && !awaitChunk()) {
        return false;
      }
      action.accept(ready.next());
      return true;
    } catch (RuntimeException | Error e) {
      cancel();
      throw e;
    }
  }

  /** Never splits: a parallel consumer would otherwise buffer results without bound. */
  @Override
  public @Nullable Spliterator<BatchResult<R>> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }

  void cancel() {
    cancelled = true;
    while (!running.isEmpty()) {
      running.removeLast().cancel();
    }
  }

  private boolean awaitChunk() {
    fill();
    BatchChunk<T, R> oldest = running.poll();
    if (oldest == null) {
      if (sourceFailure != null) {
        throw sourceFailure;
      }
      return false;
    }
    ready = oldest.await().iterator();
    long fitting = CHUNK_NANOS / Math.max(1, oldest.nanosEach());
    chunkSize = (int) Math.max(1, Math.min(fitting, Math.min(LARGEST_CHUNK, 2 * chunkSize)));
    return true;
  }

  private void fill() {
    while (running.size() / CHUNKS_PER_THREAD < threads) {
      List<T> inputs = read();
      if (inputs.isEmpty()) {
        return;
      }
      BatchChunk<T, R> chunk = new BatchChunk<>(inputs, taken, job);
      taken += inputs.size();
      chunk.start(executor, 1);
      running.add(chunk);
    }
  }

  private List<T> read() {
    List<T> inputs = new ArrayList<>(chunkSize);
    try {
      while (sourceFailure == null && inputs.size() < chunkSize && source.hasNext()) {
        inputs.add(source.next());
      }
    } catch (RuntimeException e) {
      sourceFailure = e;
    }
    return inputs;
  }
}
