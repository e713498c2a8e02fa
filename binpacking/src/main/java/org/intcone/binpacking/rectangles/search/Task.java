package org.intcone.binpacking.rectangles.search;

/** A search that works in short turns, so that several can share a thread. */
interface Task {
  /** Does a little work. Returns false if there was nothing to do. */
  boolean step();
}
