package org.skeletonlp.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, including those that are refused by name, with their spellings. */
enum LpSection {
  MINIMIZE("", "minimize", "minimise", "minimum", "min"),
  MAXIMIZE("", "maximize", "maximise", "maximum", "max"),
  CONSTRAINTS(
      "", "subject to", "such that", "st", "s.t.", "st.", "s.t", "lazy constraints", "user cuts"),
  BOUNDS("", "bounds", "bound"),
  GENERAL("", "general", "generals", "gen", "integer", "integers", "int"),
  BINARY("", "binary", "binaries", "bin"),
  SEMI("semi-continuous variables", "semi", "semis"),
  SOS("special ordered sets", "sos"),
  FUNCTIONS("general constraints", "general constraints", "gencons", "pwl", "pwlobj"),
  END("", "end");

  private static final Map<String, LpSection> BY_WORDS = new HashMap<>();

  static {
    for (LpSection section : values()) {
      for (String spelling : section.spellings.split(",", -1)) {
        BY_WORDS.put(spelling, section);
      }
    }
  }

  /** What the section holds that no linear program has; empty if it can be read. */
  final String beyondLinear;

  private final String spellings;

  LpSection(String beyondLinear, String... spellings) {
    this.beyondLinear = beyondLinear;
    this.spellings = String.join(",", spellings);
  }

  static @Nullable LpSection named(String words) {
    return BY_WORDS.get(words.toLowerCase(Locale.ROOT));
  }

  /** Whether a keyword of two words starts with this one. */
  static boolean opensPair(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return List.of("subject", "such", "lazy", "user", "general").contains(lower);
  }
}
