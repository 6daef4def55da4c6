package org.skeletonlp.data;

/** Lets a limit or an interrupt end a long computation that has no partial result to give. */
@FunctionalInterface
public interface Checkpoint {
  Checkpoint NEVER_STOPS = () -> {};

  /**
   * Is called at least every few milliseconds of work.
   *
   * @throws Stopped if the solve must end
   */
  void check();

  /** Takes note of work, in entries read, and checks once enough has added up. Cheap to call. */
  default void spend(long entries) {
    check();
  }

  /** Unwinds to the driver. */
  final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Stopped() {
      super("the solve was stopped", null, false, false);
    }
  }
}
