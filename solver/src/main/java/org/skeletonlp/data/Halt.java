package org.skeletonlp.data;

/** Why a solve was stopped. */
public enum Halt {
  /** The time limit or the iteration limit. */
  LIMIT,
  INTERRUPT
}
