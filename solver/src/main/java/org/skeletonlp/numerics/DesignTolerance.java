package org.skeletonlp.numerics;

/**
 * The part of {@link Tolerance}'s table for optimal design. Those of the methods hold in the
 * well-conditioned basis, where no term is above 1 and the weights sum to 1.
 */
public final class DesignTolerance {
  private DesignTolerance() {}

  // The judge

  /** The efficiency may be this far below 1 in a design that is called optimal. */
  public static final double OPTIMUM = 1e-7;

  /** A mix of terms that is nowhere above this share of its parts is only their rounding. */
  public static final double REPEATED_TERM = 1e-15;

  /** A target may have this share of its parts along such a mix, and still be estimated. */
  public static final double STRAY_TARGET = 1e-9;

  /** An estimate's bias may be this share of its deviation, for terms and parameters of size 1. */
  public static final double BIAS = 1e-10;

  /** A sensitivity whose plain sum may err by more than this is summed accurately. */
  public static final double PLAIN_SUM = 1e-12;

  /** The error of the I-criterion's quadrature in one cell. */
  public static final double QUADRATURE = 1e-13;

  /** What is left of a diagonal entry of the L-criterion's matrix counts as zero below this. */
  public static final double MATRIX_RANK = 1e-13;

  /** How far that matrix may be from symmetric and semidefinite. */
  public static final double MATRIX_SHAPE = 1e-9;

  // The best shares

  /** The gap to aim for. A place is known to about its square root. */
  public static final double GAP = 1e-12;

  /** The same with several factors, where each search costs far more. */
  public static final double BOX_GAP = 1e-10;

  /** An interior method loses its footing at a smaller gap. */
  public static final double INTERIOR_GAP = 1e-11;

  /** This share of a Hessian's diagonal is added, as it is singular at a flat optimum. */
  public static final double HESSIAN_RIDGE = 1e-14;

  /** The rounding error of a merit function near 1. */
  public static final double MERIT = 0x1p-48;

  /** Newton's method gives up on a shorter step. */
  public static final double NEWTON_LENGTH = 1e-9;

  /** The same for the conic method. */
  public static final double CONIC_LENGTH = 1e-4;

  /** A factor whose diagonal spans more than this is taken for singular. */
  public static final double SINGULAR = 1e-12;

  /** Added to a factor, this lets a singular design be measured. */
  public static final double RANK_RIDGE = 1e-7;

  /** The share of an interval between a singular design's point and the neighbours that it gets. */
  public static final double NEIGHBOUR = 1e-5;

  // Tidying

  /** The share of the loss that a tidier design may always cost. */
  public static final double TIDYING = 5e-10;

  /** A lighter point is probably not needed. */
  public static final double TRACE = 1e-8;

  /** The same after an interior method. */
  public static final double INTERIOR_TRACE = 1e-5;

  /** Added to a factor, this keeps a singular design's distances finite. */
  public static final double METRIC_RIDGE = 0.03;

  /** Two information matrices that differ by this are the same. */
  public static final double MATCH = 1e-10;

  /** A point is not moved if a whole cell would change the bias by less than this. */
  public static final double AIMING_RIDGE = 1e-8;

  /** The share of a cell over which a slope is taken. */
  public static final double DIFFERENCE = 1e-3;

  // Whole runs

  /** An exchange must gain this share. */
  public static final double GAIN = 1e-9;

  /** The share of the total variance that breaks ties among equal largest ones. */
  public static final double TIE_BREAK = 1e-6;

  /** A sliding point must gain this share. */
  public static final double SLIDING_GAIN = 1e-14;

  /** Sliding ends at steps of this share of a cell. */
  public static final double SLIDING_STEP = 1e-6;

  /** The share of the loss that merging points may cost. */
  public static final double MERGED_RUNS = 1e-6;
}
