package org.skeletonlp.bench.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.bench.measure.KernelBenchmark;
import org.skeletonlp.bench.measure.Operation;
import org.skeletonlp.bench.peer.DesignPeer;
import org.skeletonlp.bench.peer.Peer;
import org.skeletonlp.bench.peer.Quantreg;
import org.skeletonlp.bench.peer.Release;
import org.skeletonlp.bench.peer.Sdlp;
import org.skeletonlp.bench.workload.Family;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.bench.workload.Shape;
import org.skeletonlp.bench.workload.Words;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Stage;
import picocli.CommandLine.Option;

/** The options that choose what is measured. Each may be repeated. */
public final class Selection {
  /** Beyond this it runs only if named: it overruns its time limit many times over. */
  private static final int COMMONS_MATH_COLUMNS = 50_000;

  @Option(names = "--shape", split = ",", paramLabel = "MxN", description = "Such as 8x2048.")
  private List<String> shapes = new ArrayList<>();

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description =
          "random, polynomial, trigonometric, degenerate, ill-conditioned, units, units-costs,"
              + " units-b, units-rows, bounded, tall or tall-bounded.")
  private List<String> families = new ArrayList<>();

  @Option(names = "--policy", paramLabel = "TEXT", description = "Any switchover policy.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--kernel",
      split = ",",
      paramLabel = "NAME",
      description = "simd, plain or bare-read.")
  private List<String> kernels = new ArrayList<>();

  @Option(
      names = "--operation",
      split = ",",
      paramLabel = "NAME",
      description = "A kernel operation, such as price or project.")
  private List<String> operations = new ArrayList<>();

  @Option(
      names = "--stage",
      split = ",",
      paramLabel = "NAME",
      description = "prepare, skeleton, crossover, simplex or verify.")
  private List<String> stages = new ArrayList<>();

  @Option(
      names = "--peer",
      split = ",",
      paramLabel = "NAME",
      description = {
        "ojalgo, commons-math, clp, clp-dual, glop, highs, clp-sifting, sdlp, release,"
            + " rex, multiplicative, br, fn, pfn, sfn or none.",
        "Choosing a policy, kernel, operation or stage leaves out the peers not named here."
      })
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "An MPS or LP file, for the parts model, warm and command.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "The folder with netlib/ and expected.tsv, for netlib, warm and command.")
  private @Nullable Path data;

  @Option(
      names = "--sdlp",
      paramLabel = "FOLDER",
      description = "A checkout of SDLP, for the part tall. It needs g++ and Eigen.")
  private @Nullable Path sdlp;

  @Option(
      names = "--release",
      paramLabel = "FOLDER",
      description = "A built checkout of another version, for solves, wide, netlib and command.")
  private @Nullable Path release;

  /** Throws, with the cause, if an option has a value that no benchmark could run. */
  public void check() {
    shapes.forEach(Shape::parse);
    families.forEach(Family::parse);
    policies.forEach(SwitchoverPolicy::parse);
    operations.forEach(Operation::parse);
    stages.forEach(stage -> Words.parse(Stage.values(), stage, "stages"));
    kernels.forEach(kernel -> Words.require(KernelParts.KERNELS, kernel, "kernels"));
    List<String> known = new ArrayList<>(Peer.ALL);
    known.addAll(DesignPeer.ALL);
    known.addAll(Quantreg.METHODS);
    known.addAll(List.of(Peer.SDLP, Peer.RELEASE, "none"));
    peers.forEach(peer -> Words.require(known, peer, "peers"));
    models.forEach(ModelFile::read);
    sdlp().ifPresent(Sdlp::headers);
    release().ifPresent(Release::jars);
  }

  /** The usual families, or those of the chosen ones that a part can run. */
  List<Family> familiesOr(List<Family> usual, Predicate<Family> possible) {
    return familiesOr(usual).stream().filter(possible).toList();
  }

  Optional<Path> sdlp() {
    return Optional.ofNullable(sdlp);
  }

  Optional<Path> release() {
    return Optional.ofNullable(release);
  }

  List<Shape> shapesOr(List<Shape> usual) {
    return shapes.isEmpty() ? usual : shapes.stream().map(Shape::parse).toList();
  }

  List<Family> familiesOr(List<Family> usual) {
    return families.isEmpty() ? usual : families.stream().map(Family::parse).toList();
  }

  List<String> policiesOr(List<String> usual) {
    return policies.isEmpty() ? usual : policies;
  }

  List<String> solverKernels() {
    return kernels.isEmpty()
        ? List.of("simd")
        : kernels.stream().filter(kernel -> !kernel.equals(KernelBenchmark.BARE)).toList();
  }

  List<Path> models() {
    return models;
  }

  Optional<Path> data() {
    return Optional.ofNullable(data);
  }

  boolean admits(Key key) {
    if (!Peer.isAvailable(key.get("peer"))
        || !allows(shapes, key.get("shape"))
        || !allows(families, key.get("family"))) {
      return false;
    }
    if (key.isPeer() && !peers.isEmpty()) {
      return peers.contains(key.get("peer"));
    }
    if (key.get("peer").equals("commons-math")
        && Shape.parse(key.get("shape")).columns() > COMMONS_MATH_COLUMNS) {
      return false;
    }
    return allows(policies, key.get("policy"))
        && allows(kernels, key.get("kernel"))
        && allows(operations, key.get("operation"))
        && allows(stages, key.get("stage"));
  }

  private static boolean allows(List<String> chosen, String value) {
    return chosen.isEmpty() || chosen.contains(value);
  }
}
