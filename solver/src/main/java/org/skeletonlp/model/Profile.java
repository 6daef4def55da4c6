package org.skeletonlp.model;

import java.util.List;

/** Where the work of a solve went. Only the library implements this. */
public interface Profile {
  /** Returns all five stages in order, including those that were skipped. */
  List<StageProfile> stages();

  /** Returns one stage. */
  StageProfile stage(Stage stage);

  /** Returns, for people, why the skeleton handed over to the simplex or did not run. */
  String switchReason();

  /** Returns the last kernel that ran, as text that starts with {@code simd} or {@code plain}. */
  String kernel();

  /** Returns the elapsed time of all stages. */
  long nanos();
}
