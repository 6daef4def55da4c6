package org.skeletonlp.numerics;

/**
 * Every tolerance of the library. Those of the judge are shares of a sum's own terms, so units do
 * not matter to them. Those of the methods hold for scaled data, and decide only how soon the judge
 * is satisfied.
 */
public final class Tolerance {
  private Tolerance() {}

  // Arithmetic

  /** The most by which rounding to a double changes a number, as a share of it. */
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  /** The distance from 1 to the next double. */
  public static final double EPSILON = 2 * UNIT_ROUNDOFF;

  /** A sum of terms below this size may have lost digits to underflow. */
  public static final double UNDERFLOW = 1e-305;

  // The judge: what a status promises

  /** A certificate may be exact for data that differs by this much in each entry. */
  public static final double DATA = 1e-14;

  /** By default, a program that is infeasible by less than this may count as feasible. */
  public static final double FEASIBILITY = 1e-12;

  /** The largest error of an optimum, as a share of the objective's terms. */
  public static final double OPTIMUM = 1e-7;

  // The judge: when it asks for more

  /** The estimated error of an optimum, or the relative error of a margin, that needs no proof. */
  public static final double CLEAR = 1e-8;

  /** A term below this share of its sum is swallowed by the rounding of the others. */
  public static final double SWALLOWED = 1e-8;

  /** A basis must have room to mend this share of each row's terms: far above any sound miss. */
  public static final double MENDED = 100 * DATA;

  /** A pivot that keeps less than this share of its terms shows an ill-conditioned basis. */
  public static final double CANCELLED_PIVOT = 1e-7;

  /** A gap to a source's lower bound that is not worth more work. */
  public static final double CLOSED_GAP = 1e-10;

  /** A gap up to this is let be once rounding keeps it from closing. */
  public static final double STALLED_GAP = 2e-8;

  /** How far a source's column may violate the duals, where no lower bound is known. */
  public static final double SOURCE_VIOLATION = 1e-9;

  /** How much of an optimum the rounding of a source's own columns may leave in doubt. */
  public static final double SOURCE_ROUNDING = 1e-6;

  // Refinement

  /** Residuals up to this share of their terms need no refinement. */
  public static final double ACCURATE = DATA / 4;

  /** A basic value or a dual this near to zero, or to its bound, may be there by rights. */
  public static final double SUSPICIOUS = 1e-9;

  /** A value is dust if changing the data by this share could make it zero. */
  public static final double DUST = 32 * UNIT_ROUNDOFF;

  // Scaling

  /** An entry below this share of both its row and its column has no say in their scales. */
  public static final double NO_SAY = 1e-12;

  /** A row that keeps less than this, relative to the terms that cancelled, is dependent. */
  public static final double DEPENDENT_ROW = 1e-14;

  // The simplex

  /**
   * How far a caller's start may be from feasible, and by how much more for each unit of its size.
   */
  public static final double START = 1e-9;

  public static final double START_BY_SIZE = 1e-13;

  /** The primal, dual and pivot thresholds on dense and on sparse columns. */
  public static final double DENSE_SIMPLEX = 1e-11;

  public static final double SPARSE_SIMPLEX = 1e-9;

  /** The noise in basic values and duals, as a share of the largest. */
  public static final double SIMPLEX_NOISE = 1e-14;

  /** The thresholds in extended precision. */
  public static final double REFINED_SIMPLEX = 1e-14;

  public static final double REFINED_NOISE = 2e-16;
  public static final double REFINED_PIVOT = 1e-13;

  /** The most that the pivot threshold rises to, after small pivots have led to singular bases. */
  public static final double DISTRUSTED_PIVOT = 1e-6;

  /** A refinement that moves the values by more than this share shows that the factors drifted. */
  public static final double DRIFT = 1e-9;

  /** How far a pivot may differ, relatively, when computed from its row and from its column. */
  public static final double PIVOT_MISMATCH = 1e-7;

  /** A pivot below this share of its column is believed only from fresh factors. */
  public static final double SUSPECT_PIVOT = 1e-7;

  /** A pivot below this share of one that was passed is not worth the longer step. */
  public static final double BACK_OFF = 1e-3;

  /** The least that a dual steepest-edge weight is believed to be. */
  public static final double LEAST_EDGE_WEIGHT = 1e-6;

  /** Stands for a listed entry of a pivot row whose sum cancelled. */
  public static final double LISTED_ZERO = 1e-100;

  // The simplex on a full tableau

  /** A basic value is zero up to this share of its terms. */
  public static final double FULL_PRIMAL = 1e-13;

  /** How far values are kept from zero, so that no step is degenerate. */
  public static final double FULL_NUDGE = 1e-11;

  /** The least gain that counts, for each row, as a share of the largest basic cost. */
  public static final double FULL_DUAL = 1e-13;

  // The skeleton and the crossover

  /** Scaled columns are near 1 in size, so an image below this is a rounding error. */
  public static final double VANISHED_IMAGE = 1e-11;

  /** A smaller image would magnify errors, so it is taken only if there is no other. */
  public static final double SOUND_IMAGE = 1e-7;

  /** The share of a level's noise that it adds to the estimates, for each unit of its step. */
  public static final double ESTIMATE_NOISE = 1e-3;

  /** A smaller share of a column's largest entry is taken for dependence. */
  public static final double INDEPENDENT_COLUMN = 1e-9;

  // Basis factors

  /** A pivot below this share of its column's size marks the column as dependent. */
  public static final double DEPENDENT_COLUMN = 1e-14;

  /** A pivot below this fraction of its column's largest original entry counts as zero. */
  public static final double SINGULAR = 1e-11;

  /** An entry of the sparse factors, or of a solve with them, below this share is rounding. */
  public static final double FACTOR_NOISE = 1e-14;

  /**
   * How far an update's pivot may be off before the factors are stale, and before they are
   * unusable.
   */
  public static final double UPDATE_DRIFT = 1e-9;

  public static final double UPDATE_MISMATCH = 1e-6;

  /** Entries of a scaled solution below this share of the largest are rounding noise. */
  public static final double SOLUTION_NOISE = 1e-13;

  /** A sum below this share of its terms' sizes is taken for a zero that rounding has spoilt. */
  public static final double RANGING_ZERO = 1e-11;

  // Presolve

  /** A sum below this share of its terms is a zero that rounding has spoilt. */
  public static final double CANCELLED_SUM = 1e-12;

  /** The share of a sum's terms by which rounding may have moved it. */
  public static final double IMPLIED_ROUNDING = 1e-13;

  /** Bounds that are closer than this share of their size are taken to be equal. */
  public static final double COINCIDENT_BOUNDS = 1e-12;

  /** How far from zero a dual must provably be for its sign to count. */
  public static final double DECIDED_SIGN = 1e-9;

  // Conflicts

  /** A share of a proof that is probably rounding error. A solve checks each such guess. */
  public static final double PROOF_DUST = 1e-13;

  /** A share that is far beyond the error of a proved optimum. Smaller ones get a solve each. */
  public static final double CLEAR_SHARE = 1e-7;

  // Pools

  /** The rounding error of an estimate, relative to its terms. */
  public static final double ESTIMATE_ROUNDING = 1e-15;

  /** The share of a usual cost by which ties are broken: far above the simplex's thresholds. */
  public static final double TIE_NUDGE = 1e-6;

  /** Columns are evicted only after the objective has fallen by this share. */
  public static final double REAL_GAIN = 1e-9;

  /** How far a point may be from feasible, in scaled units and as a share of its weights. */
  public static final double INCUMBENT_MISS = 1e-10;
}
