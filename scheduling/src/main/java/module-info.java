/** High-multiplicity scheduling. */
module org.intcone.scheduling {
  requires transitive org.intcone.ilp;
}
