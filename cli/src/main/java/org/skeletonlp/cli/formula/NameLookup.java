package org.skeletonlp.cli.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Source;

/** Finds names as people type them: exactly, or else in another case or Unicode form. */
public final class NameLookup {
  private static final int LISTED = 20;

  private final List<String> names;
  private final Map<String, List<Integer>> byFoldedName = new HashMap<>();

  public NameLookup(List<String> names) {
    this.names = names;
    for (int k = 0; k < names.size(); k++) {
      byFoldedName.computeIfAbsent(fold(names.get(k)), key -> new ArrayList<>()).add(k);
    }
  }

  /** The indices of all names that match. */
  public List<Integer> find(String typed) {
    List<Integer> alike = byFoldedName.getOrDefault(fold(typed), List.of());
    List<Integer> exact = alike.stream().filter(k -> names.get(k).equals(typed)).toList();
    return exact.isEmpty() ? alike : exact;
  }

  /** The names, for a message. */
  @Override
  public String toString() {
    String listed =
        names.stream().limit(LISTED).map(Source::quote).collect(Collectors.joining(", "));
    return names.size() > LISTED ? listed + ", ..." : listed;
  }

  /** Capitals first, since ß and ss, or σ and ς, only meet there. */
  private static String fold(String name) {
    String folded = Blanks.strip(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }
}
