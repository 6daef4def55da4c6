package org.skeletonlp.spark;

/** Sifts each block that it visits. */
abstract class SiftingVisitor implements CachedBlocks.Visitor {
  private static final long serialVersionUID = 1;

  /** Not needed back on the driver. */
  private final transient Sieve sieve;

  /** Its sum over all partitions is the same in two passes that saw the rows in the same order. */
  long fingerprint;

  SiftingVisitor(Sieve sieve) {
    this.sieve = sieve;
  }

  @Override
  public final void visit(Block block, long start) {
    fingerprint += block.fingerprint * (2 * start + 1);
    visit(block, start, sieve.sift(block, start));
  }

  abstract void visit(Block block, long start, Sieve.Sifted sifted);
}
