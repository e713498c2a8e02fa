/** Polyhedra, exact linear programs and plane integer hulls. */
module org.intcone.geometry {
  requires transitive org.intcone.lattice;
}
