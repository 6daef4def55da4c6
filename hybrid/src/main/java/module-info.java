import org.jspecify.annotations.NullMarked;

/** The entry point of Skeleton LP: start from {@link org.skeletonlp.hybrid.HybridSolver}. */
@NullMarked
module org.skeletonlp.hybrid {
  requires jdk.jfr;
  requires org.skeletonlp.kernel;
  requires transitive org.skeletonlp.solver;

  exports org.skeletonlp.hybrid;
}
