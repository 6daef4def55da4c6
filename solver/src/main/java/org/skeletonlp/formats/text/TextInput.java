package org.skeletonlp.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The one way that files are read: decompressed, decoded, within {@link Limits}, with every kind of
 * line end turned into a line feed and invisible marks left out.
 */
public final class TextInput extends Reader {
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Source source;
  private final Bytes bytes;
  private final Decoder decoder;
  private final CharBuffer decoded = CharBuffer.allocate(1 << 13);
  private final char[] text = decoded.array();
  private final StringBuilder longLine = new StringBuilder();
  private int position;
  private int end;
  private long linesRead;
  private long linesDecoded;
  private int lineLength;
  private boolean afterReturn;
  private boolean warnedOfLegacy;

  /** Makes something of a text. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(TextInput text) throws IOException;
  }

  private TextInput(Bytes bytes, @Nullable Charset encoding, Source source) throws IOException {
    this.source = source;
    this.bytes = bytes;
    decoder = new Decoder(bytes, encoding);
  }

  /** Parses a file. A null encoding is detected. */
  public static <T> T parse(Path file, @Nullable Charset encoding, Source source, Parser<T> parser)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": this is a folder, not a file");
    }
    InputStream in;
    try {
      in = Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString(), null, "no permission to read the file");
    }
    return parse(in, encoding, source, parser);
  }

  /** Parses a stream, and closes it. A null encoding is detected. */
  public static <T> T parse(
      InputStream in, @Nullable Charset encoding, Source source, Parser<T> parser)
      throws IOException {
    try (Bytes bytes = new Bytes(in, source)) {
      return parser.parse(new TextInput(bytes, encoding, source));
    } catch (OutOfMemoryError e) {
      // All that the parser held is garbage by now, so going on is safe.
      throw source.error(0, 0, Limits.heapTooSmall());
    }
  }

  public Source source() {
    return source;
  }

  /** The number of the line that {@link #readLine} returned last. */
  public long line() {
    return linesRead;
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String readLine() throws IOException {
    longLine.setLength(0);
    while (position < end || fill()) {
      int from = position;
      while (position < end && text[position] != '\n') {
        position++;
      }
      int length = position - from;
      if (position < end) {
        position++;
        linesRead++;
        return longLine.isEmpty()
            ? new String(text, from, length)
            : longLine.append(text, from, length).toString();
      }
      longLine.append(text, from, length);
    }
    if (longLine.isEmpty()) {
      return null;
    }
    linesRead++;
    return longLine.toString();
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    if (position == end && !fill()) {
      return -1;
    }
    int count = Math.min(length, end - position);
    System.arraycopy(text, position, into, from, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private boolean fill() throws IOException {
    position = 0;
    end = 0;
    while (end == 0) {
      if (!decoder.decode(decoded.clear())) {
        throw source.error(
            linesDecoded + 1,
            lineLength + 1,
            "the text is not valid %s: it is truncated, or has another encoding"
                .formatted(decoder.charset()));
      }
      if (decoded.position() == 0) {
        return false;
      }
      if (decoder.usedLegacy() && !warnedOfLegacy) {
        warnedOfLegacy = true;
        source.warn(
            linesDecoded + 1,
            "the text is not UTF-8, so it is read as Windows-1252; if names look wrong, give the"
                + " encoding (--encoding)");
      }
      clean(decoded.position());
    }
    return true;
  }

  private void clean(int count) throws IOException {
    for (int at = 0; at < count; at++) {
      char c = text[at];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c >= ' ' && c < 0x80) {
        keep(c);
      } else if (c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
        if (!secondHalf) {
          text[end++] = '\n';
          linesDecoded++;
          lineLength = 0;
        }
      } else if (c == 0) {
        throw source.error(linesDecoded + 1, lineLength + 1, "a zero byte: the file is not text");
      } else if (c != '\uFEFF' && c != '\u200B' && c != DOS_END_OF_FILE) {
        keep(c);
      }
    }
  }

  private void keep(char c) throws IOException {
    text[end++] = c;
    if (++lineLength > Limits.LINE_LENGTH) {
      String cause =
          "the line is over the limit of " + Limits.LINE_LENGTH + " characters; break it";
      throw source.error(linesDecoded + 1, 0, cause);
    }
  }
}
