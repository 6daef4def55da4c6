package org.skeletonlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/**
 * What a first-line comment promises in the files that we write, so that they read back exactly:
 * names are percent-encoded where the format cannot hold them, and only "inf" is infinite. To other
 * tools these are ordinary files.
 */
final class OwnDialect {
  private static final String PREFIX = "Skeleton LP format ";
  private static final HexFormat HEX = HexFormat.of().withUpperCase().withPrefix("%");

  /** The comment, without its leading character. */
  static final String MARK = PREFIX + "1: names are percent-encoded, and only inf is infinite";

  /** The comment in a file whose objective we negated. */
  static final String NEGATED = "The objective was maximised, and is negated here";

  private OwnDialect() {}

  /** Whether a comment line is the mark. One of a later version is refused. */
  static boolean isMark(String comment, ModelLines lines) throws FormatException {
    String text = comment.substring(1).strip();
    if (text.startsWith(PREFIX) && text.matches(PREFIX + "(?!1:)\\d+:.*")) {
      throw lines.error(-1, "the file was written by a newer Skeleton LP; upgrade to read it");
    }
    return text.equalsIgnoreCase(MARK);
  }

  /** Encodes each character that is not allowed, and the first one too if asked. */
  static String encode(String name, IntPredicate allowed, boolean first) {
    StringBuilder out = new StringBuilder();
    for (int c : name.codePoints().toArray()) {
      if (c > ' ' && c < 0x7F && c != '%' && allowed.test(c) && !(first && out.isEmpty())) {
        out.append((char) c);
      } else {
        HEX.formatHex(out, Character.toString(c).getBytes(UTF_8));
      }
    }
    return out.toString();
  }

  /** A name for the objective that no row has. */
  static String objectiveName(String[] rowNames) {
    String name = "obj";
    while (Arrays.asList(rowNames).contains(name)) {
      name += "_";
    }
    return name;
  }

  static String decode(String name) {
    try {
      return name.indexOf('%') < 0 ? name : URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      // Someone has edited the file, and means the percent sign itself.
      return name;
    }
  }
}
