package org.skeletonlp.cli.view;

/** Small pieces of English. */
public final class Words {
  private Words() {}

  /** Such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
