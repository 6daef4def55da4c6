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
  exports org.skeletonlp.problems.host to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.basis to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.pool to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.transform.presolve to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.ranging to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.formats.text to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.transform.dual to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.data to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.transform.scaling to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.columns.search to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.simplex to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.full to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.exact to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.skeleton to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.numerics to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.transform to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method.crossover to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.judge to
      org.skeletonlp.hybrid;
  exports org.skeletonlp.method to
      org.skeletonlp.hybrid;
}
