package org.intcone.scheduling;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/**
 * A quick plan without any promise. It fills one machine of each type by earliest deadline, repeats
 * the load of most worth for its cost as often as it can, and starts over on the jobs that are
 * left.
 */
final class GreedyPlan {
  private GreedyPlan() {}

  /** Returns a plan within the fleet, which may leave jobs out. */
  static List<Assignment> of(Shop shop, List<Windows> machines, Budget budget) {
    List<BigInteger> fleet = IntVector.generate(machines.size(), shop::fleet).toList();
    return of(shop, machines, shop.demand(), fleet, budget);
  }

  /** Returns a plan for a part of the demand on a part of the fleet. */
  static List<Assignment> of(
      Shop shop, List<Windows> machines, IntVector demand, List<BigInteger> fleet, Budget budget) {
    int dimension = demand.dimension();
    IntVector worth = worth(shop, machines);
    IntVector left = demand;
    BigInteger[] idle = IntVector.of(fleet).slice(0, machines.size()).toArray();
    List<Assignment> plan = new ArrayList<>();
    while (true) {
      Assignment best = null;
      for (int i = 0; i < idle.length; i++) {
        Load load = fill(machines.get(i), left, budget);
        Assignment next = new Assignment(i, repeats(load, left, idle[i]), load);
        if (next.count().signum() > 0 && (best == null || isBetter(next, best, worth, shop))) {
          best = next;
        }
      }
      if (best == null) {
        return plan;
      }
      plan.add(best);
      idle[best.machine()] = idle[best.machine()].subtract(best.count());
      left = left.subtract(best.load().counts(dimension).multiply(best.count()));
    }
  }

  /** Returns the penalties if they count, and otherwise each job's shortest time. */
  private static IntVector worth(Shop shop, List<Windows> machines) {
    List<BigFraction> penalties = shop.penalties();
    if (!penalties.isEmpty()) {
      BigInteger scale = Numbers.commonDenominator(penalties);
      return IntVector.generate(penalties.size(), j -> Numbers.scale(penalties.get(j), scale));
    }
    Map<Integer, BigInteger> shortest = new HashMap<>();
    machines.forEach(m -> m.all().forEach(w -> shortest.merge(w.job(), w.time(), BigInteger::min)));
    return IntVector.generate(shop.demand().dimension(), j -> shortest.getOrDefault(j, ZERO));
  }

  private static boolean isBetter(Assignment a, Assignment b, IntVector worth, Shop shop) {
    BigInteger ofA = a.load().value(worth);
    BigInteger ofB = b.load().value(worth);
    int order =
        shop.cost(b.machine()).multiply(ofA).compareTo(shop.cost(a.machine()).multiply(ofB));
    return (order != 0 ? order : ofA.compareTo(ofB)) > 0;
  }

  private static BigInteger repeats(Load load, IntVector left, BigInteger idle) {
    IntVector counts = load.counts(left.dimension());
    return load.batches().stream()
        .map(batch -> left.get(batch.job()).divide(counts.get(batch.job())).min(idle))
        .reduce(BigInteger::min)
        .orElse(ZERO);
  }

  private static Load fill(Windows windows, IntVector wanted, Budget budget) {
    BigInteger[] left = wanted.toArray();
    List<Window> waiting = new ArrayList<>(windows.all());
    waiting.sort(
        Comparator.comparing(Window::deadline)
            .thenComparing(Window::time, Comparator.reverseOrder()));
    List<Load.Batch> batches = new ArrayList<>();
    BigInteger clock = ZERO;
    while (true) {
      budget.check();
      BigInteger now = clock;
      waiting.removeIf(
          w -> left[w.job()].signum() == 0 || now.add(w.time()).compareTo(w.deadline()) > 0);
      if (waiting.isEmpty()) {
        return new Load(batches);
      }
      Window next = Collections.min(waiting, Comparator.comparing(w -> w.release().max(now)));
      BigInteger start = next.release().max(now);
      BigInteger copies = left[next.job()].min(next.between(start, next.deadline()).capacity());
      for (Window sooner : waiting.subList(0, waiting.indexOf(next))) {
        copies = copies.min(Numbers.ceilDiv(sooner.release().subtract(start), next.time()));
      }
      batches.add(new Load.Batch(next.job(), copies));
      left[next.job()] = left[next.job()].subtract(copies);
      clock = start.add(next.time().multiply(copies));
    }
  }
}
