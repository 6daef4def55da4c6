package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Enum constants as they are typed: in lower case, with hyphens. */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> E parse(E[] constants, String text, String kind) {
    List<String> known = Arrays.stream(constants).map(Words::of).toList();
    require(known, text, kind);
    return constants[known.indexOf(text)];
  }

  public static void require(List<String> known, String text, String kind) {
    if (!known.contains(text)) {
      throw new IllegalArgumentException(
          "'" + text + "' is none of the " + kind + " " + String.join(", ", known));
    }
  }
}
