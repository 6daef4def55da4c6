package org.skeletonlp.pool;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.method.Control;
import org.skeletonlp.transform.scaling.Sample;

/**
 * Sifting over listed columns. The working set starts as a sample, and each round adds the best
 * column of each block. Early rounds look at only a part of each block, since rough duals are
 * improved as well by a few columns as by all. On a grid, a whole pass is followed by rounds that
 * look only where it found gains; on a large matrix without order, by rounds on the {@link
 * Contenders}.
 */
public final class MatrixPool implements Pool {
  /** Each round looks at this many times the columns of the last. */
  private static final int GROWTH = 4;

  /** Above this many rows a pivot costs so much that a leaner working set pays. */
  private static final int MANY_ROWS = 64;

  private static final int GENEROUS = 16;
  private static final int LEAST_BLOCKS = 16;

  private final Control control;
  private final BlockPricing pricing = new BlockPricing();
  private @Nullable Shelf shelf;
  private long[] loaded = new long[0];
  private int loadedWords;
  private long reach;
  private boolean smooth;

  /** Whether the next gains are likely to lie where the last whole pass found some. */
  private boolean nearby;

  private boolean mayList;
  private boolean listed;

  public MatrixPool(Control control) {
    this.control = control;
  }

  /** Whether a program is wide enough for sifting to pay. */
  public static boolean suits(ProgramData program) {
    return program.columns() > 192 + 16L * program.rows();
  }

  /**
   * Fills an empty working set: a sample, the start's columns, and any that cannot rest at 0.
   *
   * @param generous whether to take a far larger sample, since a small one can be ill-conditioned
   */
  public void load(
      Shelf into,
      Kernel kernel,
      ProgramData program,
      Start start,
      boolean generous,
      int threads,
      Executor executor) {
    int columns = program.columns();
    loadedWords = (columns + 63) >>> 6;
    loaded = loaded.length < loadedWords ? new long[loadedWords] : loaded;
    Arrays.fill(loaded, 0, loadedWords, 0);
    shelf = into;
    smooth = Ordering.isSmooth(program.matrix());
    nearby = listed = false;
    mayList = !smooth && !generous && start.isCold() && Contenders.suits(program);
    int rows = program.rows();
    boolean lean = rows > MANY_ROWS && !smooth;
    int eachRow = (lean ? 5 : smooth && rows > 8 ? 16 : 8) * (generous ? GENEROUS : 1);
    int sample = Math.min(Tiles.padded(rows * eachRow), columns & -Tiles.WIDTH);
    fill(program, start, sample);
    reach = start.basis() == null ? sample : columns;
    int blocks = Math.max(LEAST_BLOCKS, rows * (lean ? 2 : 4));
    pricing.begin(kernel, program, loaded, blocks, threads, executor);
  }

  private void fill(ProgramData program, Start start, int sample) {
    boolean nonNegative = program.bounds().isNonNegative();
    int[] likely = start.likely();
    if (nonNegative && likely != null) {
      for (int j : likely) {
        add(program, j);
      }
      return;
    }
    boolean plain = nonNegative && start.isCold();
    for (int j = 0; !plain && j < program.columns(); j++) {
      if (program.bounds().lower(j) != 0
          || program.bounds().upper(j) < Double.POSITIVE_INFINITY
          || start.uses(j)) {
        add(program, j);
      }
    }
    if (plain && !smooth && !(program.matrix() instanceof SparseMatrix)) {
      sampleTiles(program, sample / Tiles.WIDTH);
      return;
    }
    for (int k = 0; k < sample; k++) {
      add(program, Sample.spread(k, sample, program.columns()));
    }
  }

  /** Where neighbours are not alike, whole tiles are a fair sample, and a cheap one. */
  private void sampleTiles(ProgramData program, int count) {
    for (int k = 0; k < count; k++) {
      int from = Sample.spread(k, count, program.columns() / Tiles.WIDTH) * Tiles.WIDTH;
      shelf().takeTile(program, from);
      loaded[from >>> 6] |= 0xFFFF_FFFFL << from;
    }
  }

  private boolean add(ProgramData program, int j) {
    if (j < 0 || (loaded[j >>> 6] & (1L << j)) != 0) {
      return false;
    }
    loaded[j >>> 6] |= 1L << j;
    int evicted = shelf().take(program, j);
    if (evicted >= 0) {
      loaded[evicted >>> 6] &= ~(1L << evicted);
    }
    return true;
  }

  private Shelf shelf() {
    return Objects.requireNonNull(shelf);
  }

  @Override
  public boolean refine(Verdict verdict) {
    return refine(verdict, false);
  }

  @Override
  public boolean refineBasis(Verdict verdict) {
    return refine(verdict, true);
  }

  private boolean refine(Verdict verdict, boolean ofBasis) {
    if (verdict != Verdict.OPTIMAL && verdict != Verdict.INFEASIBLE) {
      return false;
    }
    ProgramData program = pricing.program();
    pricing.ask(shelf(), verdict == Verdict.OPTIMAL ? program.objective().sign() : 0);
    shelf().makeRoom(verdict, pricing.blocks());
    if (listed && verdict == Verdict.OPTIMAL) {
      if (addAll(program, pricing.runContenders())) {
        return true;
      }
      listed = false;
      // The judge makes a whole pass anyway. If that finds a gain, the next round is a plain one.
      if (ofBasis && pricing.contenders.surrounds(program, shelf())) {
        mayList = false;
        return false;
      }
    }
    boolean added = nearby && addAll(program, pricing.runNearby());
    boolean whole = false;
    while (!added && !whole) {
      reach = Math.min(program.columns(), Math.max(1, reach) * GROWTH);
      whole = 2 * reach > program.columns();
      if (whole && mayList && verdict == Verdict.OPTIMAL && pricing.listContenders()) {
        control.passed();
        listed = addAll(program, pricing.runContenders());
        if (listed || pricing.contenders.isWhole()) {
          return listed;
        }
      }
      added = addAll(program, pricing.run(whole ? 1 : (double) reach / program.columns()));
    }
    if (whole) {
      control.passed();
      boolean narrow = 3 * pricing.nearbyColumns() < 2L * program.columns();
      nearby = smooth && narrow && verdict == Verdict.OPTIMAL;
    }
    return added;
  }

  private boolean addAll(ProgramData program, int[] bestOfBlocks) {
    boolean added = false;
    for (int block = 0; block < pricing.blocks(); block++) {
      added |= add(program, bestOfBlocks[block]);
    }
    return added;
  }

  /** Lets go of the caller's program. */
  public void release() {
    pricing.release();
  }

  /** Whether it holds so little memory that it is worth keeping. */
  public boolean isLight() {
    return pricing.contenders.isLight();
  }
}
