/** High-multiplicity scheduling. */
module org.intcone.scheduling {
  requires transitive org.intcone.ilp;

  exports org.intcone.scheduling;
}
