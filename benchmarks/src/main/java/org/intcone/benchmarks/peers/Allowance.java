package org.intcone.benchmarks.peers;

/** What a peer may spend on one instance, the building of its model included. */
record Allowance(double limit, int threads, long start) {
  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  double left() {
    return Math.max(0.001, limit - elapsed());
  }
}
