/**
 * Decides every status. The judge sees the caller's program and a claim with its certificate, and
 * nothing of how the claim was found.
 *
 * <p>A sum's <i>terms</i> are the sizes of the products in it, added up. Every fault is measured
 * against the terms of its own sum, with no floor, so neither units nor scaling can hide one. A sum
 * is <i>tied</i> with a bound if the two differ by no more than the data's own rounding.
 */
package org.skeletonlp.judge;
