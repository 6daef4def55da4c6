package org.skeletonlp.data;

import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.model.Sense;

/** The objective as the caller gave it. */
public final class Objective {
  private final Sense sense;
  private final double[] costs;
  private final double constant;

  /** Takes over valid costs, which are {@linkplain Tiles#padded padded} with zeros. */
  public Objective(Sense sense, double[] paddedCosts, double constant) {
    this.sense = sense;
    this.costs = paddedCosts;
    this.constant = constant;
  }

  public static Objective copyOf(Sense sense, double[] costs, double constant, int columns) {
    Checks.length("the costs", costs, columns);
    Checks.finite("the objective constant", constant);
    // Tiles of one row are a padded copy, and packing checks the numbers on the way.
    Tiles row = new Tiles(1, columns);
    if (!Kernels.forModels().pack(new double[][] {costs}, row)) {
      Checks.finite("c", costs);
    }
    return new Objective(sense, row.data(), constant);
  }

  /** Validates padded costs, and takes them over. */
  public static Objective of(Sense sense, double[] paddedCosts, double constant, int columns) {
    Checks.finite("the objective constant", constant);
    return new Objective(sense, Checks.finite("c", paddedCosts, columns), constant);
  }

  public Sense sense() {
    return sense;
  }

  /** The factor, 1 or -1, that turns the costs into ones to minimise. */
  public double sign() {
    return sense == Sense.MINIMIZE ? 1 : -1;
  }

  /** The padded costs themselves, not a copy. */
  public double[] costs() {
    return costs;
  }

  public double constant() {
    return constant;
  }
}
