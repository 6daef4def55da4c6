package org.skeletonlp.formats;

/** What one tool's reader of one format cannot take. All that we know of other readers is here. */
record Dialect(Tool tool, ModelFormat format) {
  boolean trips(Pitfall pitfall) {
    boolean mps = format == ModelFormat.MPS;
    return switch (pitfall) {
      case MAXIMUM -> mps && (tool == Tool.CLP || tool == Tool.GLPK);
      case CONSTANT -> mps ? tool == Tool.GLPK || tool == Tool.LP_SOLVE : !readsLpConstant();
      case RANGED_ROW -> !mps && tool != Tool.LP_SOLVE;
      case FREE_ROW -> !mps && tool != Tool.CLP && tool != Tool.HIGHS;
      case CROSSED_BOUNDS ->
          tool == Tool.GLPK || tool == Tool.LP_SOLVE || (mps && tool == Tool.CLP);
      case NO_ROWS -> !mps && tool == Tool.GLPK;
      case NO_VARIABLES, CROSSED_ROW, LONG_NAME, RESERVED_NAME, LONG_NUMBER -> true;
      case HUGE_BOUND, TINY_ENTRY, HUGE_ENTRY -> true;
    };
  }

  /** Whether the LP format meant is that of lp_solve, not that of CPLEX. */
  boolean isLpSolveFormat() {
    return tool == Tool.LP_SOLVE && format == ModelFormat.LP;
  }

  /** lp_solve takes longer names, but crashes when it warns about one. */
  int longestName() {
    return tool == Tool.CLP || tool == Tool.LP_SOLVE ? 99 : 255;
  }

  /** In characters; every double fits. CLP takes at most 23 decimals in MPS. */
  int longestNumber() {
    return tool == Tool.CLP && format == ModelFormat.MPS ? 24 : 120;
  }

  /** The size from which a bound is taken as infinite. */
  double infinity() {
    return switch (tool) {
      case HIGHS, CPLEX, GUROBI -> 1e20;
      case CLP -> 1e25;
      case LP_SOLVE -> 1e30;
      case GLPK -> Double.MAX_VALUE;
    };
  }

  /** The size up to which a coefficient is dropped. */
  double negligible() {
    return switch (tool) {
      case HIGHS -> 1e-9;
      case LP_SOLVE -> 1e-12;
      case GLPK -> format == ModelFormat.MPS ? 1e-12 : 0;
      case GUROBI -> 1e-13;
      case CLP -> 1e-14;
      case CPLEX -> 0;
    };
  }

  /** The size from which a coefficient is refused. */
  double excessive() {
    return tool == Tool.HIGHS ? 1e15 : infinity();
  }

  /** A name as this reader must be given it. */
  String spell(String name) {
    if (isLpSolveFormat()) {
      return Spelling.lpSolve(name);
    }
    return format == ModelFormat.MPS
        ? Spelling.mps(name, Spelling.troublesMps(tool, name))
        : Spelling.lp(name, tool == Tool.CPLEX ? "|" : "", Spelling.troublesLp(tool, name));
  }

  /** CLP may change its sign, and GLPK and older versions of CPLEX take none. */
  private boolean readsLpConstant() {
    return tool == Tool.HIGHS || tool == Tool.LP_SOLVE;
  }
}
