module example {
  requires org.qoca.solver;
}
