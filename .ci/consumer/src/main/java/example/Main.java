package example;

import java.time.Duration;
import org.intcone.binpacking.BinPacking;
import org.intcone.solve.Limits;

/** Solves an instance that neither a heuristic nor a fast bound settles. */
public final class Main {
  private Main() {}

  /** Prints the status and the number of bins. */
  public static void main(String[] arguments) {
    var problem = BinPacking.withCapacity(132).add(44, 2).add(33, 3).add(12, 6).build();
    var result = problem.solve(Limits.of(Duration.ofSeconds(60)));
    System.out.println(result.status() + " " + result.objective().orElseThrow());
  }
}
