package org.skeletonlp.formats.text;

/** The limits on what is read. Past them a reader refuses the input and says what to change. */
public final class Limits {
  /** Characters on one line. Some tools write a whole objective on one. */
  public static final int LINE_LENGTH = 64_000_000;

  /** Characters in one name or number. */
  public static final int WORD_LENGTH = 4_096;

  /** Lines of text that may stand above the data. */
  public static final int TITLE_LINES = 50;

  /** Separators and spaces on one of a table's first lines. */
  public static final int TABLE_SEPARATORS = 200_000;

  /** Bytes of text, after decompression. */
  public static final long TEXT_BYTES = 64L << 30;

  /** How many times its own size a gzip file may expand to. Real ones stay below 50. */
  public static final int EXPANSION = 200;

  /** Bytes that a gzip file may expand to in any case. */
  public static final long FREE_EXPANSION = 256L << 20;

  /** Rows, columns or coefficients of a model, and rows of a table. */
  public static final int COUNT = 1_000_000_000;

  private Limits() {}

  /** Whether this many bytes can fit in the heap at all. */
  public static boolean fitsInHeap(long bytes) {
    return bytes < Runtime.getRuntime().maxMemory();
  }

  /** The cause to give when the input does not fit in the heap. */
  public static String heapTooSmall() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "the data does not fit in the Java heap of "
        + megabytes
        + " MB; raise it with the JVM option -Xmx (for the command, in JAVA_OPTS)";
  }
}
