package org.intcone.solve;

/**
 * Thrown on the time limit or an interrupt by a computation that has no partial answer, such as a
 * basis reduction. Methods that return a {@link Result} never throw it.
 */
public final class LimitReachedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, without a stack trace. */
  public LimitReachedException() {
    super("stopped by a limit or an interrupt", null, false, false);
  }
}
