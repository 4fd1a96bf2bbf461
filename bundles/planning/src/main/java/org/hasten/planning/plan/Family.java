package org.hasten.planning.plan;

/** Layouts of one kind, one for each point of a unit cube. */
interface Family {
  int dimension();

  /** Rounded, its stresses and times are those that one would write in a test order. */
  Layout at(double[] x, boolean rounded);
}
