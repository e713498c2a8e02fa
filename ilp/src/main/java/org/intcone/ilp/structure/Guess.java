package org.intcone.ilp.structure;

import java.util.List;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;

/**
 * A guess at the structured form of one generator's share of a solution.
 *
 * @param generator the index of the generator
 * @param polytope its polytope
 * @param vertices the vertices of its cover that may have any weight
 * @param singles the number of further points, of weight 1 each
 */
record Guess(int generator, Polyhedron polytope, List<IntVector> vertices, int singles) {
  /** Returns the number of unknowns: a weight for each vertex, then each single's coordinates. */
  int variables() {
    return vertices.size() + singles * polytope.dimension();
  }

  /** Returns where a single's coordinates start among the unknowns. */
  int startOf(int single) {
    return vertices.size() + single * polytope.dimension();
  }
}
