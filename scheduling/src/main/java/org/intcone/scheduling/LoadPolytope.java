package org.intcone.scheduling;

import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;

/** A polytope whose integer points stand for the loads of a machine. */
interface LoadPolytope {
  Polyhedron polyhedron();

  Load load(IntVector point);
}
