module example {
  requires org.intcone.binpacking;
}
