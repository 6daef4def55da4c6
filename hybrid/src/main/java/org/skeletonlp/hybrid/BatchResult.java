package org.skeletonlp.hybrid;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One problem's answer in a {@link Batch}, or what it threw. An infeasible problem, or one that
 * reached a limit, has an answer: its status says so.
 *
 * @param <R> the answer
 */
public final class BatchResult<R> {
  private final long index;
  private final @Nullable R answer;
  private final @Nullable Throwable failure;

  private BatchResult(long index, @Nullable R answer, @Nullable Throwable failure) {
    this.index = index;
    this.answer = answer;
    this.failure = failure;
  }

  static <R> BatchResult<R> answered(long index, R answer) {
    return new BatchResult<>(index, Objects.requireNonNull(answer, "the answer is null"), null);
  }

  static <R> BatchResult<R> failed(long index, Throwable failure) {
    return new BatchResult<>(index, null, failure);
  }

  /** Returns the problem's place in the batch, from 0. */
  public long index() {
    return index;
  }

  /**
   * Returns the answer.
   *
   * @throws IllegalStateException if the problem failed, with its failure as the cause
   */
  public R answer() {
    if (answer == null) {
      throw new IllegalStateException(toString(), failure);
    }
    return answer;
  }

  /** Returns what building or solving the problem threw, if anything. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return "problem " + index + (failure == null ? ": " + answer : " failed: " + failure);
  }
}
