package org.skeletonlp.cli.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.problems.ModelMatrix;

/** A variable that sorts rows into levels. The first level is the baseline. */
public record Factor(int variable, String name, List<String> levels) {
  /** Takes the levels that a frame has, in the order of their numbers or else alphabetically. */
  static Factor of(
      Frame frame, int variable, String name, boolean numeric, @Nullable String baseline) {
    List<String> levels = new ArrayList<>(ModelMatrix.levels(frame.labels(variable)));
    if (numeric) {
      levels.sort(Comparator.comparingDouble(Double::parseDouble));
    }
    if (baseline != null) {
      NameLookup lookup = new NameLookup(levels);
      List<Integer> found = lookup.find(baseline);
      if (found.size() != 1) {
        throw new IllegalArgumentException(
            "--baseline: %s has no level %s; its levels are %s"
                .formatted(Source.quote(name), Source.quote(baseline), lookup));
      }
      levels.add(0, levels.remove((int) found.get(0)));
    }
    return new Factor(variable, name, List.copyOf(levels));
  }

  /** Two levels that differ only in letter case, letter form, blanks or a last point; or none. */
  List<String> lookalikes() {
    Map<String, String> seen = new HashMap<>();
    for (String level : levels) {
      String plain = Normalizer.normalize(level, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String earlier = seen.putIfAbsent(plain.replaceAll(" |\\.$", ""), level);
      if (earlier != null) {
        return List.of(earlier, level);
      }
    }
    return List.of();
  }

  /** The index of each row's level. */
  int[] codes(Frame frame) throws FormatException {
    Map<String, Integer> indices = new HashMap<>();
    levels.forEach(level -> indices.put(level, indices.size()));
    String[] labels = frame.labels(variable);
    int[] codes = new int[labels.length];
    for (int row = 0; row < codes.length; row++) {
      Integer index = indices.get(labels[row]);
      if (index == null) {
        throw frame.error(
            row,
            "in column %s, the level %s was not in the fit, which had %s"
                .formatted(Source.quote(name), Source.quote(labels[row]), new NameLookup(levels)));
      }
      codes[row] = index;
    }
    return codes;
  }
}
