import org.jspecify.annotations.NullMarked;

/** Passes over tiled columns. Nothing here is for users: they choose a kernel on the solver. */
@NullMarked
module org.skeletonlp.kernel {
  // jdk.incubator.vector is read at run time: naming it here would warn in every user's build.
  requires jdk.management;
  requires transitive org.jspecify;

  exports org.skeletonlp.kernel to
      org.skeletonlp.solver,
      org.skeletonlp.hybrid;
}
