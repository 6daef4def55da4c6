package org.skeletonlp.formats;

/** Another solver, for whose reader a model can be written. */
public enum Tool {
  /** COIN-OR's CLP, and CBC, which has the same readers. */
  CLP("CLP"),
  /** GLPK. Its command reads the files with {@code --freemps} or {@code --lp}. */
  GLPK("GLPK"),
  /** HiGHS. */
  HIGHS("HiGHS"),
  /** lp_solve. It reads the MPS file with {@code -fmps}, and has an LP format of its own. */
  LP_SOLVE("lp_solve"),
  /** IBM's CPLEX. */
  CPLEX("CPLEX"),
  /** Gurobi. */
  GUROBI("Gurobi");

  final String title;

  Tool(String title) {
    this.title = title;
  }
}
