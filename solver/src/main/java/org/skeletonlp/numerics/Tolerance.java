package org.skeletonlp.numerics;

/**
 * Every tolerance of the library, continued in {@link DesignTolerance}. Those of the judge are
 * shares of a sum's own terms, so units do not matter to them. Those of the methods hold for scaled
 * data, and decide only how soon the judge is satisfied.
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

  /** The mean squared correction, in octaves, at which the scales are good enough. */
  public static final double SETTLED_BALANCE = 0.001;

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

  /** A pivot with this share of the largest one within the tolerance is as good as that. */
  public static final double SOUND_PIVOT = 0.1;

  /** A dual step below this share of the dual threshold is rounding, and no progress. */
  public static final double LEAST_GAIN = 1e-4;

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

  // Exact pivots

  /** More than all that underflow can take from a sum whose factors are below one. */
  public static final double UNDERFLOW_LOSS = 0x1p-1000;

  /** A factor counts as at least this large in an error bound, which covers its own underflow. */
  public static final double LEAST_FACTOR = 0x1p-960;

  /** A row this near to a bound, as a share of its terms, looks active. */
  public static final double LOOKS_ACTIVE = 0x1p-30;

  // Column sources

  /** The relative gap at which a generalized program stops, unless the caller sets another. */
  public static final double DEFAULT_GAP = 1e-11;

  /** A bend below this share of a curve's size is rounding, and needs no more samples. */
  public static final double FLAT_CURVE = 1e-12;

  /** A fall by this share between neighbouring doubles may be a pole. */
  public static final double PLUNGE = 1e-6;

  /** Chosen points this much closer than their neighbours are one point, found twice. */
  public static final double TWIN_POINTS = 1e-3;

  /** Above this, the noise of a whole scan limits accuracy, so each dip goes by its own. */
  public static final double COARSE_SCAN = 1e-9;

  /** A small value may itself come of cancelling, so a dip keeps this share of the scan's noise. */
  public static final double DIP_NOISE = 1e-4;

  /** The largest distance between columns that are merged, as a share of each row's size. */
  public static final double MERGE_DISTANCE = 1e-2;

  /** The largest second-order error of a merge, as a share of the total weight. */
  public static final double MERGE_ERROR = 1e-9;

  /** A weight below this share of the total is dropped in a merge. */
  public static final double MERGE_DUST = 1e-10;

  // Ready-made problems

  /** How far the estimate from a caller's start may be from unbiased. */
  public static final double START_BIAS = 1e-11;

  /** The share by which costs on the edge of the constraints' cone are moved inside. */
  public static final double COST_NUDGE = 1e-9;

  /** This share of the diagonal is added, so a flat direction is followed until a bound ends it. */
  public static final double RIDGE = 1e-13;

  // Fits

  /** The coefficients' own loss may exceed the program's optimum by this share of it. */
  public static final double FIT_LOSS = 1e-6;

  /** An exact fit's loss is rounding error, of at most this share of the responses' own loss. */
  public static final double EXACT_FIT = 1e-14;

  /** Coefficients may miss a limit by this share of the sum's own terms. */
  public static final double FIT_CONSTRAINT = 1e-9;

  /** Terms serve as they are if each keeps this share of its length beside the earlier ones. */
  public static final double INDEPENDENT_TERM = 1e-3;

  /** If a term keeps less than this, plain arithmetic would shift combinations out of the span. */
  public static final double PLAIN_TERM = 1e-5;

  /** Residuals below this share of the responses would drown in the solver's tolerances. */
  public static final double DROWNED_RESIDUAL = 1e-5;

  /** A combination that is this small beside its parts is only their rounding error. */
  public static final double CANCELLED_TERM = 1e-12;

  /** A row that keeps less than this share of its square beside the others depends on them. */
  public static final double DEPENDENT_SQUARE = 1e-11;

  /** A change of the fitted values below this share of the largest is rounding error. */
  public static final double FITTED_ROUNDING = 1e-14;

  /** Nearer than this share of its range, a value is on its bound. */
  public static final double ON_BOUND = 1e-9;

  /** A reduced cost below this share of its terms is zero. */
  public static final double FIT_TIE = 1e-11;

  /**
   * R's quantreg takes this off every distance between the sandwich's two fits. To give its
   * figures, so do we.
   */
  public static final double SANDWICH_ALLOWANCE = 0x1p-26;

  /** In tiny units, that allowance is at most this share of a usual distance. */
  public static final double SANDWICH_TRIFLE = 1e-3;

  /** Two fits that differ by less than this share of their terms meet. */
  public static final double FITS_MEET = 1e-13;

  /** A distribution's value or quantile is found once a step changes it by less than this share. */
  public static final double CONVERGED_STATISTIC = 1e-15;

  // Tuning

  /** Two policies agree if their optima differ by less than this share. */
  public static final double SAME_OPTIMUM = 1e-6;

  /** In that comparison, an optimum counts as at least this large. */
  public static final double LEAST_OPTIMUM = 1e-3;
}
