package org.intcone.cli.command;

/** Options that cannot be used as given. It ends the run with status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message, null, false, false);
  }
}
