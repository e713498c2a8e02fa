/** Bin packing, cutting stock and rectangle packing. */
module org.intcone.binpacking {
  requires transitive org.intcone.ilp;

  exports org.intcone.binpacking;
  exports org.intcone.binpacking.rectangles;
  exports org.intcone.binpacking.cutting;
}
