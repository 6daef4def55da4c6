package org.skeletonlp.cli.model;

import java.util.HashMap;
import java.util.Map;

/** Names are keys in JSON, so a repeated one is numbered. */
public final class TermNames {
  /** For each name that is taken, the last number that it was given. */
  private final Map<String, Integer> copies = new HashMap<>();

  public String unique(String name) {
    String unique = name;
    while (copies.putIfAbsent(unique, 1) != null) {
      unique = name + " (" + copies.merge(name, 1, Integer::sum) + ")";
    }
    return unique;
  }
}
