package org.skeletonlp.cli.view;

/** Small pieces of English. */
public final class Words {
  private Words() {}

  /** A message as a sentence of its own. */
  static String sentence(String message) {
    return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
  }

  /** Such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
