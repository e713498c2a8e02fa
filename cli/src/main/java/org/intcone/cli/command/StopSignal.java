package org.intcone.cli.command;

import org.jspecify.annotations.Nullable;

/**
 * Carries Ctrl-C to the solver as an interrupt. Only solving is interrupted, since an interrupt
 * would close a file that is being written.
 */
public final class StopSignal {
  private boolean raised;
  private boolean hasWork;
  private @Nullable Thread solving;

  /** Asks the run to stop, and tells whether it has any answer to finish first. */
  public synchronized boolean raise() {
    raised = true;
    if (solving != null) {
      solving.interrupt();
    }
    return hasWork;
  }

  synchronized boolean isRaised() {
    return raised;
  }

  /** Lets the signal interrupt the calling thread. */
  synchronized void enter() {
    hasWork = true;
    solving = Thread.currentThread();
    if (raised) {
      solving.interrupt();
    }
  }

  /** Ends what {@link #enter} began, and clears the interrupt. */
  synchronized void leave() {
    solving = null;
    raised |= Thread.interrupted();
  }
}
