import org.jspecify.annotations.NullMarked;

/**
 * Models, column sources, file formats and ready-made problems, and the methods that solve them.
 */
@NullMarked
@SuppressWarnings("exports") // Packages that only the hybrid module sees use the kernel's types.
module org.skeletonlp.solver {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires transitive org.jspecify;
  requires org.skeletonlp.kernel;

  exports org.skeletonlp.columns;
  exports org.skeletonlp.formats;
  exports org.skeletonlp.model;
  exports org.skeletonlp.problems;
  exports org.skeletonlp.basis to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.sifting to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.presolve to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.ranging to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.text to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.dual to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.matrix to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.scaling to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.search to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.simplex to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.skeleton to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.verify to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.work to
      org.skeletonlp.hybrid;
}
