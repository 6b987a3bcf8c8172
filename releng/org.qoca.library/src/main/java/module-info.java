/** An incremental solver for linear constraints, made for interactive graphics. */
module org.qoca.solver {
  requires static org.eclipse.jdt.annotation;

  exports org.qoca.solver;
  exports org.qoca.solver.trace;
}
