package org.skeletonlp.spark;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.kernel.Tiles;

/** What a pass with a {@link Sieve} brings to the driver: the drawn rows, and sums of the rest. */
final class Survey {
  final Sieve sieve;
  final Block rows;
  final long[] positions;

  /** With what chance each row was drawn. */
  final double[] chances;

  final HeldRows above;
  final HeldRows below;
  final long fingerprint;

  static Survey take(CachedBlocks table, Sieve sieve) {
    int height = table.height;
    return new Survey(sieve, height, table.pass(() -> new Part(sieve, height)).collect());
  }

  private Survey(Sieve sieve, int height, List<Part> parts) {
    this.sieve = sieve;
    int count = parts.stream().mapToInt(part -> part.count).sum();
    rows = new Block(height, count);
    positions = new long[count];
    chances = new double[count];
    above = new HeldRows(height);
    below = new HeldRows(height);
    for (Part part : parts) {
      for (int k = 0, at = 0; k < part.count; k++, at += height + Part.EXTRAS) {
        double[] drawn = part.drawn;
        positions[rows.count()] = (long) drawn[at + height + 2];
        chances[rows.count()] = drawn[at + height + 3];
        rows.add(
            Arrays.copyOfRange(drawn, at, at + height), drawn[at + height], drawn[at + height + 1]);
      }
      above.add(part.above);
      below.add(part.below);
    }
    fingerprint = parts.stream().mapToLong(part -> part.fingerprint).sum();
  }

  boolean isWholeTable() {
    return above.weight() == 0 && below.weight() == 0;
  }

  double[] residuals(Centre centre) {
    return Arrays.copyOf(centre.residuals(rows, j -> positions[j]), rows.count());
  }

  /** The weight in the table that each drawn row stands for. */
  double[] standingWeights() {
    double[] weights = new double[rows.count()];
    Arrays.setAll(weights, j -> rows.tags[j] / chances[j]);
    return weights;
  }

  /** One partition's share. */
  private static final class Part extends SiftingVisitor {
    private static final long serialVersionUID = 1;

    /** After its terms, a drawn row has its response, weight, position and chance. */
    static final int EXTRAS = 4;

    final HeldRows above;
    final HeldRows below;
    double[] drawn = new double[0];
    int count;

    Part(Sieve sieve, int height) {
      super(sieve);
      above = new HeldRows(height);
      below = new HeldRows(height);
    }

    @Override
    void visit(Block block, long start, Sieve.Sifted sifted) {
      double[] heldAbove = new double[Tiles.padded(block.count())];
      double[] heldBelow = new double[heldAbove.length];
      for (int j = 0; j < block.count(); j++) {
        if (sifted.chances()[j] > 0) {
          draw(block, j, start + j, sifted.chances()[j]);
        } else {
          (sifted.isAbove(j) ? heldAbove : heldBelow)[j] = block.tags[j];
        }
      }
      above.add(block, heldAbove);
      below.add(block, heldBelow);
    }

    private void draw(Block block, int j, long position, double chance) {
      int height = block.height();
      int at = count++ * (height + EXTRAS);
      if (at + height + EXTRAS > drawn.length) {
        drawn = Arrays.copyOf(drawn, at + at / 4 + height + EXTRAS);
      }
      System.arraycopy(block.column(j), 0, drawn, at, height);
      drawn[at + height] = block.values[j];
      drawn[at + height + 1] = block.tags[j];
      drawn[at + height + 2] = (double) position;
      drawn[at + height + 3] = chance;
    }
  }
}
