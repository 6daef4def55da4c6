/**
 * Makes a claim as accurate as its basis allows. Residuals are taken on the program's own columns
 * in extended precision, so the method's factors serve only as an approximate inverse.
 *
 * <p>It also clears the claim of <i>dust</i>: values that are zero, or at a bound, but for
 * rounding. A sum of dust alone would be off by all of its terms. Dust is told from a value that is
 * merely small by solving for a slight change of the data, which moves only dust by its own size.
 */
package org.skeletonlp.method.refinement;
