package org.skeletonlp.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sections of an LP file, including those that are refused by name, with the spellings of
 * CPLEX, Gurobi, Xpress, MOSEK, SCIP and HiGHS.
 */
enum LpSection {
  MINIMIZE("", "minimize,minimise,minimum,min"),
  MAXIMIZE("", "maximize,maximise,maximum,max"),
  CONSTRAINTS("", "subject to,such that,subj to,subjectto,suchthat,subject,such,st,s.t.,st.,s.t"),
  /** Pools of rows that a search for integers may hold back. Here they are ordinary rows. */
  POOL("", "lazy constraints,user cuts,delayed rows,model cuts"),
  BOUNDS("", "bounds,bound"),
  GENERAL("", "general,generals,gen,gens"),
  INTEGER("", "integer,integers,int,ints"),
  BINARY("", "binary,binaries,bin,bins"),
  SEMI("semi-continuous variables", "semi continuous,semicontinuous,semi,semis,s.c."),
  SEMI_INTEGER("semi-integer variables", "semi integer,semi integers,s.i."),
  PARTIAL_INTEGER("partial integer variables", "partial integer,partial integers,p.i."),
  SOS("special ordered sets", "sos,sos1,sos2"),
  FUNCTIONS("general constraints", "general constraints,general constraint,gencons,g.c."),
  PIECEWISE("piecewise-linear functions", "pwl,pwlobj"),
  SCENARIO("a scenario", "scenario"),
  END("", "end");

  private static final Map<String, LpSection> BY_WORDS = new HashMap<>();
  private static final Set<String> FIRST_OF_TWO = new HashSet<>();

  static {
    for (LpSection section : values()) {
      for (String spelling : section.spellings.split(",", -1)) {
        BY_WORDS.put(spelling, section);
        if (spelling.contains(" ")) {
          FIRST_OF_TWO.add(spelling.substring(0, spelling.indexOf(' ')));
        }
      }
    }
  }

  /** What the section holds that no linear program has; empty if it can be read. */
  final String beyondLinear;

  private final String spellings;

  LpSection(String beyondLinear, String spellings) {
    this.beyondLinear = beyondLinear;
    this.spellings = spellings;
  }

  static @Nullable LpSection named(String words) {
    return BY_WORDS.get(words.toLowerCase(Locale.ROOT));
  }

  /** Whether a keyword of two words starts with this one. */
  static boolean opensPair(String word) {
    return FIRST_OF_TWO.contains(word.toLowerCase(Locale.ROOT));
  }

  boolean isObjective() {
    return this == MINIMIZE || this == MAXIMIZE;
  }

  /** Whether the section is a bare list of variables. */
  boolean listsIntegers() {
    return this == GENERAL || this == INTEGER || this == BINARY;
  }
}
