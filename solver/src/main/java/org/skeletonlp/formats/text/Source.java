package org.skeletonlp.formats.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.skeletonlp.formats.FormatException;

/** The name of an input and where its warnings go. Lines and columns count from 1; 0 is unknown. */
public final class Source {
  /** Sends warnings to the platform logger, for callers who did not ask for them. */
  public static final Consumer<String> LOG =
      warning -> System.getLogger("org.skeletonlp").log(System.Logger.Level.WARNING, warning);

  private static final int WARNINGS_OF_A_KIND = 5;
  private static final int QUOTED_LENGTH = 60;

  private final String name;
  private final Consumer<String> warnings;
  private final Map<String, Integer> counts = new HashMap<>();

  public Source(String name, Consumer<String> warnings) {
    this.name = name;
    this.warnings = warnings;
  }

  public String name() {
    return name;
  }

  public FormatException error(long line, int column, String cause) {
    return new FormatException(name, line, column, cause);
  }

  /** Warns with a template in which each {@code %s} takes one piece of the user's text, quoted. */
  public void warn(long line, String template, String... pieces) {
    int count = counts.merge(template, 1, (a, b) -> Math.min(a + b, WARNINGS_OF_A_KIND + 1));
    if (count <= WARNINGS_OF_A_KIND) {
      Object[] quoted = new Object[pieces.length];
      for (int k = 0; k < pieces.length; k++) {
        quoted[k] = quote(pieces[k]);
      }
      String rest = count == WARNINGS_OF_A_KIND ? " (any more like this are not listed)" : "";
      warnings.accept(
          name + (line > 0 ? ":" + line : "") + ": " + template.formatted(quoted) + rest);
    }
  }

  /** The user's text as a message shows it: quoted, short, and with nothing a terminal obeys. */
  public static String quote(CharSequence text) {
    StringBuilder out = new StringBuilder("'");
    for (int at = 0; at < Math.min(text.length(), QUOTED_LENGTH); at++) {
      char c = text.charAt(at);
      out.append(Character.isISOControl(c) ? (Blanks.is(c) ? ' ' : '?') : c);
    }
    return out.append(text.length() > QUOTED_LENGTH ? "...'" : "'").toString();
  }
}
