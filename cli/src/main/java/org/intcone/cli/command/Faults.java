package org.intcone.cli.command;

/** Reports what should not happen, in one line. */
final class Faults {
  private Faults() {}

  /** Reports a fault met while working on the subject, and returns the exit status. */
  static int report(String subject, Throwable fault, Console console) {
    if (fault instanceof OutOfMemoryError) {
      console.tell(subject + ": out of memory; allow more, as with JAVA_OPTS=-Xmx8g");
    } else if (Boolean.getBoolean("intcone.trace")) {
      fault.printStackTrace(console.err());
      console.err().flush();
    } else {
      console.tell(
          subject + ": internal fault: " + fault + " (JAVA_OPTS=-Dintcone.trace=true shows where)");
    }
    return ExitStatus.FAILED;
  }
}
