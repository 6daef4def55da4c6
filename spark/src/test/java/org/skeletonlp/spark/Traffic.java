package org.skeletonlp.spark;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** Spark's own count of the bytes that tasks send to the driver while this is open. */
final class Traffic extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong firstStart = new AtomicLong();
  private final AtomicLong firstEnd = new AtomicLong();

  Traffic(SparkSession spark) {
    context = spark.sparkContext();
    awaitEvents(context);
    context.addSparkListener(this);
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    bytes.addAndGet(end.taskMetrics().resultSize());
  }

  @Override
  public void onJobStart(SparkListenerJobStart start) {
    firstStart.compareAndSet(0, start.time());
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd end) {
    firstEnd.compareAndSet(0, end.time());
  }

  double secondsOfFirstJob() {
    awaitEvents(context);
    return (firstEnd.get() - firstStart.get()) / 1e3;
  }

  long bytes() {
    awaitEvents(context);
    return bytes.get();
  }

  static void awaitEvents(SparkContext context) {
    try {
      context.listenerBus().waitUntilEmpty(60_000);
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
