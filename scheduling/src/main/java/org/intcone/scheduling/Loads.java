package org.intcone.scheduling;

import org.intcone.ilp.cone.Generator;
import org.intcone.lattice.IntVector;

/** The feasible loads of one type of machine, as the cone solver takes them. */
interface Loads {
  Generator generator();

  /** Returns the load that a point of the generator stands for. */
  Load load(IntVector point);
}
