package org.skeletonlp.formats;

import java.util.HashSet;
import java.util.Set;

/** RHS, RANGES and BOUNDS may each hold several named sets, of which only the first counts. */
final class FirstSet {
  private final ModelLines lines;
  private final MpsSection section;
  private final Set<String> skipped = new HashSet<>();
  private String first = "";
  private boolean included = true;

  FirstSet(ModelLines lines, MpsSection section) {
    this.lines = lines;
    this.section = section;
  }

  /** Whether a line with this set name counts. A blank name continues the set above it. */
  boolean includes(String name) {
    if (name.isEmpty()) {
      return included;
    }
    if (first.isEmpty()) {
      first = name;
    }
    included = name.equals(first);
    if (!included && skipped.add(name)) {
      lines.warn("skipped the " + section + " set %s: only the first, %s, is used", name, first);
    }
    return included;
  }
}
