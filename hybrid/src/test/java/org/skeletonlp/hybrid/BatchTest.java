package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.problems.Problem;

@Timeout(120)
class BatchTest {
  private static final int THREADS = 3;

  private final ExecutorService pool =
      Executors.newFixedThreadPool(THREADS, task -> new Thread(task, "the caller's"));
  private final Batch batch = Batch.of(HybridSolver.create(), THREADS, pool);

  @AfterEach
  void stopPool() {
    pool.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void answersComeInOrder(boolean streamed) {
    for (int count : new int[] {0, 1, 2, 5000}) {
      List<BatchResult<Integer>> results = solve(streamed, count, BatchTest::echo);
      assertThat(results.stream().map(BatchResult::answer)).isEqualTo(numbers(count));
      assertThat(results).allMatch(result -> result.index() == result.answer());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void orderHoldsWhenTheFirstProblemFinishesLast(boolean streamed) {
    CountDownLatch others = new CountDownLatch(2);
    Function<Integer, Problem<Integer>> firstWaits =
        k -> {
          if (k == 0) {
            await(others);
          }
          others.countDown();
          return echo(k);
        };
    assertThat(solve(streamed, 3, firstWaits).stream().map(BatchResult::answer))
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBadProblemFailsAlone(boolean streamed) {
    Function<Integer, Problem<Integer>> someBad =
        k ->
            switch (k) {
              case 3 -> throw new IllegalArgumentException("not a model");
              case 40 ->
                  solver -> {
                    throw new OutOfMemoryError("too large");
                  };
              case 41 -> solver -> null;
              default -> echo(k);
            };
    List<BatchResult<Integer>> results = solve(streamed, 100, someBad);
    assertThat(results.stream().filter(r -> r.failure().isPresent()).map(BatchResult::index))
        .containsExactly(3L, 40L, 41L);
    assertThat(results.get(42).answer()).isEqualTo(42);
    assertThatThrownBy(results.get(3)::answer)
        .hasMessageContaining("problem 3")
        .hasRootCauseMessage("not a model");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void workRunsOnTheCallersExecutorAlone(boolean streamed) {
    List<BatchResult<String>> threads =
        solve(streamed, 200, k -> solver -> Thread.currentThread().getName());
    assertThat(threads.stream().map(BatchResult::answer)).containsOnly("the caller's");
  }

  @Test
  void anEndlessSourceIsReadOnlyALittleAhead() {
    AtomicInteger read = new AtomicInteger();
    try (var results = batch.solve(Stream.generate(read::getAndIncrement), BatchTest::echo)) {
      assertThat(read).hasValue(0);
      results
          .limit(20_000)
          .forEach(r -> assertThat(read.get() - r.index()).isLessThanOrEqualTo(256 * THREADS));
    }
    assertThat(read).hasValueGreaterThanOrEqualTo(20_000);
  }

  @Test
  void aBrokenSourceThrowsAfterTheAnswersBeforeIt() {
    List<Integer> seen = new ArrayList<>();
    Stream<Integer> source = numbers(100).stream().map(k -> k + 0 / (k - 50));
    assertThatThrownBy(
            () -> batch.solve(source, BatchTest::echo).forEach(r -> seen.add(r.answer())))
        .isInstanceOf(ArithmeticException.class);
    assertThat(seen).isEqualTo(numbers(50));
  }

  @Test
  void closingInterruptsTheWorkAndClosesTheSource() {
    AtomicBoolean closed = new AtomicBoolean();
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    Stream<BatchResult<Integer>> results =
        batch.solve(
            Stream.of(0, 1).onClose(() -> closed.set(true)),
            k -> {
              if (k == 1) {
                started.countDown();
                await(new CountDownLatch(1));
                interrupted.countDown();
              }
              return echo(k);
            });
    Iterator<BatchResult<Integer>> iterator = results.iterator();
    assertThat(iterator.next().answer()).isZero();
    await(started);
    results.close();
    await(interrupted);
    assertThat(closed).isTrue();
    assertThatThrownBy(iterator::hasNext).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptedCallerCancels(boolean streamed) {
    Thread caller = Thread.currentThread();
    Function<Integer, Problem<Integer>> endless =
        k -> {
          caller.interrupt();
          await(new CountDownLatch(1));
          return echo(k);
        };
    assertThatThrownBy(() -> solve(streamed, 1, endless)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExecutorsRefusalReachesTheCaller(boolean streamed) {
    pool.shutdown();
    assertThatThrownBy(() -> solve(streamed, 5, BatchTest::echo))
        .isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void needsAThread() {
    assertThatThrownBy(() -> Batch.of(HybridSolver.create(), 0, pool))
        .hasMessageContaining("at least 1 thread");
  }

  private <R> List<BatchResult<R>> solve(
      boolean streamed, int count, Function<Integer, Problem<R>> toProblem) {
    return streamed
        ? batch.solve(numbers(count).stream(), toProblem).toList()
        : batch.solve(numbers(count), toProblem);
  }

  private static Problem<Integer> echo(int k) {
    return solver -> k;
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** Returns when the latch opens or the thread is interrupted. */
  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
