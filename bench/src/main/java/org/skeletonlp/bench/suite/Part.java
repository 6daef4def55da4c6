package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.peer.Quantreg;
import org.skeletonlp.bench.workload.Words;

/** The parts of the suite. Each holds both sides of its ratios, so it can be run again alone. */
public enum Part {
  SOLVES,
  TALL,
  COLD,
  COMMAND,
  WIDE,
  DESIGN,
  REGRESSION,
  NETLIB,
  MAP,
  MAP_LARGE,
  FAMILIES,
  THROUGHPUT,
  PROBLEMS,
  KERNEL,
  STAGES,
  WARM,
  MODEL;

  /** The parts that a name stands for: one, or those of the presets all and targets. */
  public static List<Part> named(String name, Selection selection) {
    return switch (name) {
      case "targets" ->
          Stream.of(SOLVES, TALL, COLD, COMMAND, WIDE, DESIGN, REGRESSION, NETLIB, MAP, MAP_LARGE)
              .filter(part -> part.hasFiles(selection))
              .toList();
      case "all" -> Arrays.stream(values()).filter(part -> part.hasFiles(selection)).toList();
      default -> List.of(Words.parse(values(), name, "presets all and targets, nor of the parts"));
    };
  }

  /** The parts that run when none is named. */
  public static List<Part> usual(Selection selection) {
    return selection.models().isEmpty() ? named("all", selection) : List.of(MODEL);
  }

  private boolean hasFiles(Selection selection) {
    return switch (this) {
      case NETLIB -> selection.data().isPresent();
      case WARM, COMMAND -> selection.data().isPresent() || !selection.models().isEmpty();
      case MODEL -> !selection.models().isEmpty();
      default -> true;
    };
  }

  /** What this part leaves out for want of an option or a library. */
  List<String> skipped(Selection selection) {
    List<String> notices = new ArrayList<>();
    if (this == TALL && selection.sdlp().isEmpty()) {
      notices.add("SDLP is skipped: it needs --sdlp FOLDER");
    }
    if (this == REGRESSION && !Quantreg.isInstalled()) {
      notices.add("quantreg is skipped: it needs Rscript on the path, with that package");
    }
    if (List.of(SOLVES, WIDE, NETLIB, COMMAND).contains(this) && selection.release().isEmpty()) {
      notices.add("The race against a release is skipped: it needs --release FOLDER");
    }
    if (List.of(SOLVES, FAMILIES, TALL, NETLIB).contains(this) && !Peer.isAvailable(Peer.SIFTING)) {
      notices.add(
          "On this system CLP and HiGHS go through OR-Tools; clp-dual and sifting are skipped");
    }
    return notices;
  }

  List<Session> sessions(Selection selection, double timeScale) {
    if (!hasFiles(selection)) {
      throw new IllegalArgumentException(
          "the part " + this + " needs " + (this == MODEL ? "--model FILE" : "--data FOLDER"));
    }
    return everySession(selection).stream()
        .map(session -> session.narrowedTo(selection::admits, timeScale))
        .filter(session -> !session.heats().isEmpty())
        .toList();
  }

  private List<Session> everySession(Selection selection) {
    return switch (this) {
      case KERNEL -> KernelParts.kernel(selection);
      case STAGES -> KernelParts.stages(selection);
      case SOLVES -> SolveParts.solves(selection);
      case TALL -> SolveParts.tall(selection);
      case COLD -> StartParts.cold(selection);
      case COMMAND -> StartParts.command(selection);
      case FAMILIES -> SolveParts.families(selection);
      case PROBLEMS -> SolveParts.problems();
      case DESIGN -> DesignParts.design();
      case REGRESSION -> RegressionParts.regression();
      case WIDE -> ScaleParts.wide(selection);
      case THROUGHPUT -> ScaleParts.throughput(selection);
      case MAP -> MapParts.map(selection);
      case MAP_LARGE -> MapParts.large(selection);
      case NETLIB -> FileParts.netlib(selection);
      case WARM -> FileParts.warm(selection);
      case MODEL -> FileParts.models(selection);
    };
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
