package org.skeletonlp.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters. A byte-order mark decides the encoding; then the caller's choice;
 * then the zero bytes of UTF-16 or UTF-32. Any other text is UTF-8, and the bytes in it that are
 * not are Windows-1252. That is decided byte by byte, so a name reads the same wherever it stands.
 */
final class Decoder {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final char[] LEGACY_CHARACTERS = legacyCharacters();

  private final Bytes in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private final CharsetDecoder decoder;
  private final boolean guessed;
  private boolean ended;
  private boolean usedLegacy;

  Decoder(Bytes in, @Nullable Charset chosen) throws IOException {
    this.in = in;
    refill();
    Charset charset = marked();
    if (charset == null) {
      charset = chosen == null || chosen.name().equals("UTF-16") ? wide() : chosen;
    }
    guessed = charset == null;
    decoder = (charset == null ? UTF_8 : charset).newDecoder();
  }

  Charset charset() {
    return decoder.charset();
  }

  /** Whether the code page has had to be guessed so far. */
  boolean usedLegacy() {
    return usedLegacy;
  }

  /** Decodes some characters, or none at the end. Returns false if the next bytes are invalid. */
  boolean decode(CharBuffer out) throws IOException {
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (result.isError() && out.position() == 0) {
        if (!guessed) {
          return false;
        }
        usedLegacy = true;
        out.put(LEGACY_CHARACTERS[bytes.get() & 0x7F]);
      }
      if (out.position() > 0 || ended) {
        return true;
      }
      refill();
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private @Nullable Charset marked() {
    for (Charset charset : new Charset[] {UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE}) {
      ByteBuffer mark = ByteBuffer.wrap("\uFEFF".getBytes(charset));
      int length = mark.remaining();
      if (bytes.remaining() >= length && bytes.slice(0, length).equals(mark)) {
        return charset;
      }
    }
    return null;
  }

  /** Digits, separators and line ends have a zero high byte, and its place gives the order. */
  private @Nullable Charset wide() {
    int[] zeros = new int[4];
    int length = bytes.remaining() / 4 * 4;
    for (int at = 0; at < length; at++) {
      zeros[at % 4] += bytes.get(at) == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.max(even, odd) <= length / 8) {
      return null;
    }
    if (Math.min(even, odd) >= length / 5) {
      return odd > even ? UTF_32LE : odd < even ? UTF_32BE : null;
    }
    return odd > even ? UTF_16LE : UTF_16BE;
  }

  private static char[] legacyCharacters() {
    char[] characters = new char[128];
    for (int k = 0; k < 128; k++) {
      char c = new String(new byte[] {(byte) (128 + k)}, LEGACY).charAt(0);
      // Five bytes have no character; keeping them apart keeps names apart.
      characters[k] = c == '\uFFFD' ? (char) (128 + k) : c;
    }
    return characters;
  }
}
