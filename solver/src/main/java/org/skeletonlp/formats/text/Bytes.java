package org.skeletonlp.formats.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a text: decompressed if they are gzip'd, whatever the name, and within limits. */
final class Bytes implements Closeable {
  private static final String GZIP = "\u001f\u008b";
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "PK\3\4", "a ZIP archive or a workbook; unpack it, or save it as text",
          "\u00d0\u00cf\u0011\u00e0", "an Office document; save it as text",
          "\u00fd7zXZ", "compressed with xz; unpack it, or use gzip",
          "(\u00b5/\u00fd", "compressed with zstd; unpack it, or use gzip",
          "BZh91AY", "compressed with bzip2; unpack it, or use gzip",
          "%PDF-", "a PDF document, not text");

  private final Source source;
  private final InputStream raw;
  private @Nullable Gunzip gunzip;
  private boolean started;
  private long total;

  Bytes(InputStream in, Source source) {
    this.source = source;
    raw = new BufferedInputStream(new NeverDry(in));
  }

  /** Fills the range, or as much of it as the text still has, and returns the count. */
  int read(byte[] into, int from, int length) throws IOException {
    try {
      if (!started) {
        start();
      }
      int count = (gunzip == null ? raw : gunzip).readNBytes(into, from, length);
      total += count;
      checkSize();
      return count;
    } catch (EOFException e) {
      throw source.error(0, 0, "the gzip data ends early: the file is truncated");
    } catch (ZipException e) {
      throw source.error(0, 0, "the gzip data is damaged (" + e.getMessage() + ")");
    }
  }

  /** Frees the decompressor, and closes the stream beneath. */
  @Override
  public void close() throws IOException {
    (gunzip == null ? raw : gunzip).close();
  }

  private void start() throws IOException {
    started = true;
    raw.mark(8);
    String head = new String(raw.readNBytes(8), StandardCharsets.ISO_8859_1);
    raw.reset();
    for (Map.Entry<String, String> kind : OTHER_KINDS.entrySet()) {
      if (head.startsWith(kind.getKey())) {
        throw source.error(0, 0, "the file is " + kind.getValue());
      }
    }
    if (head.startsWith(GZIP)) {
      gunzip = new Gunzip(raw);
    }
  }

  private void checkSize() throws IOException {
    if (total > Limits.TEXT_BYTES) {
      throw source.error(
          0, 0, "the text is over the limit of " + (Limits.TEXT_BYTES >> 30) + " GB");
    }
    if (gunzip != null
        && total > Limits.FREE_EXPANSION
        && total > Limits.EXPANSION * gunzip.consumed) {
      String cause = "the gzip data expands to over %d times its size; if that is right, unpack it";
      throw source.error(0, 0, cause.formatted(Limits.EXPANSION));
    }
  }

  /**
   * Always has more to give. A file's stream fails if it is asked that of a pipe, and
   * GZIPInputStream looks for a further member only if the answer is yes.
   */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Gunzip extends GZIPInputStream {
    long consumed;

    Gunzip(InputStream in) throws IOException {
      super(in, 1 << 14);
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      consumed += len;
    }
  }
}
