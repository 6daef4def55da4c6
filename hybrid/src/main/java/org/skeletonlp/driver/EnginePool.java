package org.skeletonlp.driver;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lends engines, because building one costs more than a small solve. An engine on loan is out of
 * the pool, so a listener or a column source may itself call a solver. One whose solve threw, or
 * that grew large, is not taken back.
 */
public final class EnginePool {
  private static final int SLOTS =
      Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors());

  /** Keeps the slots on separate cache lines. */
  private static final int SPACING = 32;

  private static final AtomicReferenceArray<Engine> IDLE =
      new AtomicReferenceArray<>((SLOTS + 1) * SPACING);

  private EnginePool() {}

  public static Engine take() {
    Engine engine = IDLE.getAndSet(slot(), null);
    return engine == null ? new Engine() : engine;
  }

  public static void give(Engine engine) {
    if (engine.release()) {
      IDLE.lazySet(slot(), engine);
    }
  }

  @SuppressWarnings("deprecation") // Its successor came after Java 17.
  private static int slot() {
    return (1 + ((int) Thread.currentThread().getId() & (SLOTS - 1))) * SPACING;
  }
}
