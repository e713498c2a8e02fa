package org.intcone.ilp.engine;

import org.intcone.ilp.engine.model.Incumbent;

/** A problem module's own search, which takes turns with the engine's or has the second thread. */
@FunctionalInterface
public interface SideSearch {
  /**
   * Takes one turn. It may read the best plan, the bound and the root's prices, offer plans, and
   * raise the bound.
   *
   * @param work about how many elementary steps, of a nanosecond or so, the turn may take
   * @return the steps that it took. Claiming more makes its turns rarer.
   */
  long turn(long work, Incumbent state);
}
