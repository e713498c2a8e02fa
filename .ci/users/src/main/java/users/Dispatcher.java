package users;

import org.intcone.lattice.IntVector;
import org.intcone.scheduling.Scheduling;

/** Someone with jobs to place on machines. */
public final class Dispatcher {
  private Dispatcher() {}

  /** Prints a makespan that longest jobs first would miss. */
  public static void main(String[] arguments) {
    var result =
        Scheduling.onIdenticalMachines(3, IntVector.of(5, 4, 3), IntVector.of(2, 2, 3)).solve();
    System.out.println(result.status() + " " + result.objective().orElseThrow());
  }
}
