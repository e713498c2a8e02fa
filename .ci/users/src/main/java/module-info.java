module users {
  requires org.intcone.binpacking;
  requires org.intcone.certify;
  requires org.intcone.check;
  requires org.intcone.geometry;
  requires org.intcone.ilp;
  requires org.intcone.lattice;
  requires org.intcone.scheduling;
}
