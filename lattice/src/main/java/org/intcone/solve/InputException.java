package org.intcone.solve;

import java.io.IOException;

/** Input that cannot be read as a problem. The message names the file, the line and the cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int line;
  private final String reason;

  /**
   * Creates the exception.
   *
   * @param source the name of the file
   * @param line the line or row, counted from 1, or 0 when the fault is of the whole file
   * @param reason what is wrong
   */
  public InputException(String source, int line, String reason) {
    super(source + (line > 0 ? ":" + line : "") + ": " + reason);
    this.source = source;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the name of the file. */
  public String source() {
    return source;
  }

  /** Returns the line, counted from 1, or 0 when the fault is of the whole file. */
  public int line() {
    return line;
  }

  /** Returns what is wrong, without the place. */
  public String reason() {
    return reason;
  }
}
