package org.intcone.solve;

/**
 * An immutable optimisation problem. Any number of threads may solve it at once.
 *
 * @param <S> the type of its solutions
 */
public interface Problem<S> {
  /**
   * Solves the problem with the best general method. On the time limit, or when the calling thread
   * is interrupted, it returns the best solution and bound so far; the interrupt flag stays set.
   */
  Result<S> solve(Limits limits);

  /** Solves the problem without a time limit, on one thread. */
  default Result<S> solve() {
    return solve(Limits.none());
  }
}
