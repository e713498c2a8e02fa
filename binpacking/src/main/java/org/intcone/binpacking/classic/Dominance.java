package org.intcone.binpacking.classic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;

/** The dominance criterion of Martello and Toth, decided by backtracking. */
public final class Dominance {
  private Dominance() {}

  /**
   * Tells whether the guests can be shared out so that no host gets more than its own size.
   *
   * @throws org.intcone.solve.LimitReachedException when the budget ends
   */
  public static boolean holds(List<BigFraction> hosts, List<BigFraction> guests, Budget budget) {
    BigFraction[] room = hosts.toArray(new BigFraction[0]);
    List<BigFraction> sorted = guests.stream().sorted(Comparator.reverseOrder()).toList();
    int[] hostOf = new int[sorted.size()];
    Arrays.fill(hostOf, -1);
    int guest = 0;
    while (guest >= 0 && guest < hostOf.length) {
      budget.check();
      BigFraction size = sorted.get(guest);
      if (hostOf[guest] >= 0) {
        room[hostOf[guest]] = room[hostOf[guest]].add(size);
      }
      int host = nextHost(room, size, hostOf[guest] + 1);
      hostOf[guest] = host;
      if (host < 0) {
        guest--;
      } else {
        room[host] = room[host].subtract(size);
        guest++;
      }
    }
    return guest >= 0;
  }

  /** Returns the next host with enough room that no earlier host equals, or -1. */
  private static int nextHost(BigFraction[] room, BigFraction size, int from) {
    List<BigFraction> rooms = Arrays.asList(room);
    for (int host = from; host < room.length; host++) {
      if (room[host].compareTo(size) >= 0 && rooms.indexOf(room[host]) == host) {
        return host;
      }
    }
    return -1;
  }
}
