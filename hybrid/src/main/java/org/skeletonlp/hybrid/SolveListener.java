package org.skeletonlp.hybrid;

/** Follows a solve as it runs, on the solving thread. An exception from here ends the solve. */
@FunctionalInterface
public interface SolveListener {
  /** Receives one event, which it may keep. */
  void onEvent(SolveEvent event);
}
