/**
 * Skeleton LP on Apache Spark: {@link org.skeletonlp.spark.SparkColumns} for one very wide program,
 * {@link org.skeletonlp.spark.QuantileRegression} for one very long table, and {@link
 * org.skeletonlp.spark.SparkBatch} for many small problems.
 */
@NullMarked
package org.skeletonlp.spark;

import org.jspecify.annotations.NullMarked;
