package org.intcone.binpacking.rectangles.search;

/** A search that works in short turns, so that several can share a thread. */
interface Task {
  /** Does a little work. Returns false when the search has nothing more to give. */
  boolean step();
}
