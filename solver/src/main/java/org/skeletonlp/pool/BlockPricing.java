package org.skeletonlp.pool;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.numerics.Tolerance;

/**
 * Finds the best column that is not loaded yet in each block of a matrix. Blocks depend on the
 * matrix alone, so the result is the same on any number of threads.
 */
final class BlockPricing {
  /** Columns priced at a time, so that their estimates stay in the nearest cache. */
  private static final int CHUNK = 1024;

  /** Below this many entries, waking a thread costs more than it saves. */
  private static final long PARALLEL_ENTRIES = 1 << 19;

  final Contenders contenders = new Contenders();

  private final double[] estimates = new double[CHUNK];
  private Kernel kernel = Kernels.plain();
  private @Nullable ProgramData program;
  private @Nullable Executor executor;
  private long[] loaded = new long[0];
  private int[] best = new int[0];

  /** For each block, a range of whole tiles with all the negative estimates of its last search. */
  private int[] nearFrom = new int[0];

  private int[] nearTo = new int[0];
  private double[] y = new double[0];

  /** A column counts only if its estimate is below minus this times its entries' sizes. */
  private double[] slack = new double[0];

  private double costWeight;
  private int blocks;
  private int blockTiles;
  private int threads;

  /** Whether a pass lists the contenders, and does not search. */
  private boolean listing;

  void begin(
      Kernel kernel,
      ProgramData program,
      long[] loaded,
      int wantedBlocks,
      int threads,
      Executor executor) {
    this.kernel = kernel;
    this.program = program;
    this.loaded = loaded;
    this.threads = threads;
    this.executor = executor;
    int tiles = Tiles.padded(program.columns()) / Tiles.WIDTH;
    blockTiles = (tiles + wantedBlocks - 1) / wantedBlocks;
    blocks = (tiles + blockTiles - 1) / blockTiles;
    if (best.length < blocks) {
      best = new int[wantedBlocks];
      nearFrom = new int[wantedBlocks];
      nearTo = new int[wantedBlocks];
    }
    if (y.length < program.rows()) {
      y = new double[program.rows()];
      slack = new double[program.rows()];
    }
  }

  ProgramData program() {
    return Objects.requireNonNull(program);
  }

  int blocks() {
    return blocks;
  }

  /** The columns that {@link #runNearby} looks at. */
  long nearbyColumns() {
    long sum = 0;
    for (int block = 0; block < blocks; block++) {
      sum += Math.max(0, nearTo[block] - nearFrom[block]);
    }
    return sum;
  }

  void release() {
    program = null;
    executor = null;
  }

  /** Takes the question from the working set's duals. */
  void ask(Shelf shelf, double weight) {
    costWeight = weight;

    shelf.question(y, slack);
    for (int i = 0, end = program().rows(); i < end; i++) {
      slack[i] += Tolerance.ESTIMATE_ROUNDING * Math.abs(y[i]);
    }
  }

  /** Returns for each block the best column within this share of it, or -1. Not a copy. */
  int[] run(double share) {
    listing = false;
    return pass(share);
  }

  /** Lists the contenders in a whole pass, or returns false if the duals are too rough for that. */
  boolean listContenders() {
    listing = contenders.open(program(), costWeight, y, blocks);
    if (listing) {
      pass(1);
    }
    return listing;
  }

  /** As {@link #run}, but only on the contenders. */
  int[] runContenders() {
    for (int block = 0; block < blocks; block++) {
      int count = contenders.price(kernel, block, y, estimates);
      best[block] = -1;
      double least = 0;
      for (int at = 0; at < count; at++) {
        if (estimates[at] < least
            && counts(program(), contenders.column(block, at), estimates[at])) {
          least = estimates[at];
          best[block] = contenders.column(block, at);
        }
      }
    }
    return best;
  }

  private int[] pass(double share) {
    int length = (int) Math.ceil(share * blockTiles) * Tiles.WIDTH;

    if (threads > 1 && share * program().matrix().entries() >= PARALLEL_ENTRIES) {
      runOnThreads(length);
    } else {
      for (int block = 0; block < blocks; block++) {
        best[block] = search(block, length, estimates);
      }
    }

    return best;
  }

  /** As {@link #run}, but only where the last whole pass found negative estimates. */
  int[] runNearby() {
    for (int block = 0; block < blocks; block++) {
      best[block] = search(block, nearFrom[block], nearTo[block], false, estimates);
    }
    return best;
  }

  /** The caller takes blocks too, so a busy executor delays nothing. */
  private void runOnThreads(int length) {
    int count = blocks;
    AtomicInteger next = new AtomicInteger();
    Semaphore done = new Semaphore(0);
    Runnable worker =
        () -> {
          double[] scratch = new double[CHUNK];
          for (int block = next.getAndIncrement(); block < count; block = next.getAndIncrement()) {
            try {
              best[block] = search(block, length, scratch);
            } finally {
              done.release();
            }
          }
        };
    try {
      for (int k = 1; k < threads; k++) {
        Objects.requireNonNull(executor).execute(worker);
      }
    } catch (RejectedExecutionException full) {
      threads = 1;
    }
    worker.run();
    done.acquireUninterruptibly(count);
  }

  private int search(int block, int length, double[] out) {
    int start = block * blockTiles * Tiles.WIDTH;
    int end = (int) Math.min((long) start + length, Tiles.padded(program().columns()));
    if (listing) {
      contenders.fill(kernel, program(), block, start, end, out);
      return -1;
    }
    return search(block, start, end, true, out);
  }

  private int search(int block, int start, int end, boolean narrowing, double[] out) {
    ProgramData data = program();
    int found = -1;
    double bar = 0;
    int negativeFrom = end;
    int negativeTo = start;
    for (int from = start; from < end; from += CHUNK) {
      int size = Math.min(CHUNK, end - from);
      double[] costs = data.objective().costs();
      int at = data.matrix().price(kernel, from, from + size, costWeight, costs, y, null);
      if (at < 0) {
        continue;
      }
      negativeFrom = Math.min(negativeFrom, from);
      negativeTo = from + size;
      double least = costWeight * costs[from + at] - data.matrix().dot(from + at, y);
      if (counts(data, from + at, least)) {
        found = least < bar ? from + at : found;
        bar = Math.min(bar, least);
      } else if (found < 0 || least < bar) {
        at = bestThatCounts(data, from, size, bar, out);
        found = at < 0 ? found : from + at;
        bar = at < 0 ? bar : out[at];
      }
    }
    if (narrowing) {
      nearFrom[block] = negativeFrom;
      nearTo[block] = negativeTo;
    }
    return found;
  }

  /** The noise of a large column must not hide the real gain of a small one. */
  private int bestThatCounts(ProgramData data, int from, int size, double bar, double[] out) {
    data.matrix().price(kernel, from, from + size, costWeight, data.objective().costs(), y, out);
    int found = -1;
    double most = Math.nextDown(bar);
    for (int at = kernel.firstAtMost(out, 0, size, most);
        at >= 0;
        at = kernel.firstAtMost(out, at + 1, size, most)) {
      if (counts(data, from + at, out[at])) {
        most = Math.nextDown(out[at]);
        found = at;
      }
    }
    return found;
  }

  private boolean counts(ProgramData data, int j, double estimate) {
    return (loaded[j >>> 6] & (1L << j)) == 0 && estimate < -data.matrix().absoluteDot(j, slack);
  }
}
