package org.skeletonlp.formats;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an MPS file, including those that are refused by name. */
enum MpsSection {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  LAZYCONS,
  USERCUTS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  ENDATA,
  QUADOBJ("a quadratic objective"),
  QMATRIX("a quadratic objective"),
  QSECTION("quadratic terms"),
  QCMATRIX("a quadratic constraint"),
  CSECTION("a conic constraint"),
  SOS("special ordered sets"),
  SETS("special ordered sets"),
  INDICATORS("indicator constraints"),
  GENCONS("general constraints"),
  PWLOBJ("a piecewise-linear objective"),
  PWLNAM("piecewise-linear constraints"),
  PWLCON("piecewise-linear constraints"),
  SCENARIOS("scenarios");

  private static final Map<String, MpsSection> BY_WORD = new HashMap<>();

  static {
    for (MpsSection section : values()) {
      BY_WORD.put(section.name(), section);
    }
    BY_WORD.put("OBJSENCE", OBJSENSE);
    BY_WORD.put("DELAYEDROWS", LAZYCONS);
    BY_WORD.put("MODELCUTS", USERCUTS);
  }

  /** What the section holds that no linear program has; empty if it can be read. */
  final String beyondLinear;

  MpsSection() {
    this("");
  }

  MpsSection(String beyondLinear) {
    this.beyondLinear = beyondLinear;
  }

  static @Nullable MpsSection named(String upperCase) {
    return BY_WORD.get(upperCase);
  }
}
