/** Integer programs in fixed dimension, and integer cones. */
@SuppressWarnings("module")
module org.intcone.ilp {
  requires transitive org.intcone.geometry;

  exports org.intcone.ilp.pattern;
  exports org.intcone.ilp;
}
