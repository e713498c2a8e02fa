package org.intcone.benchmarks.peers;

/** A problem that a peer, or its model, cannot take. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }
}
