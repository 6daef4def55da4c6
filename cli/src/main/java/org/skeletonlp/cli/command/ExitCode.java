package org.skeletonlp.cli.command;

import org.skeletonlp.model.Status;

/** The command's exit codes, which scripts rely on. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int INTERNAL_ERROR = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNBOUNDED = 4;
  static final int UNPROVED = 5;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL -> SUCCESS;
      case INFEASIBLE -> INFEASIBLE;
      case UNBOUNDED -> UNBOUNDED;
      case IMPRECISE, LIMIT_REACHED, CANCELLED -> UNPROVED;
    };
  }
}
