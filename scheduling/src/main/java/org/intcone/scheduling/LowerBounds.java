package org.intcone.scheduling;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.LinearProgram;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** Quick bounds for problems in which there are jobs and each fits some machine. */
final class LowerBounds {
  private static final int MAX_VARIABLES = 150;
  private static final int ROUNDS = 4;

  private LowerBounds() {}

  /** Charges each copy for its share of the time in which the cheapest machine for it can work. */
  static BigFraction cost(Shop shop, List<Windows> machines) {
    Map<Integer, BigFraction> shares = new HashMap<>();
    for (int i = 0; i < machines.size(); i++) {
      List<Window> windows = usable(shop, machines, i);
      BigInteger close = windows.stream().map(Window::deadline).reduce(ZERO, BigInteger::max);
      BigInteger open = windows.stream().map(Window::release).reduce(close, BigInteger::min);
      for (Window w : windows) {
        BigFraction share =
            new BigFraction(w.time().multiply(shop.demand().get(w.job())), close.subtract(open));
        shares.merge(
            w.job(), share.multiply(shop.cost(i)), BinaryOperator.minBy(Comparator.naturalOrder()));
      }
    }
    BigFraction total = shares.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
    BigFraction unit =
        Shop.commonUnit(IntStream.range(0, machines.size()).mapToObj(shop::cost).toList());
    return unit.multiply(Numbers.ceil(total.divide(unit)));
  }

  /** Returns in ticks the latest end of a single copy, or the least work shared out evenly. */
  static BigInteger makespan(Shop shop, List<Windows> machines) {
    Map<Integer, BigInteger> ends = new HashMap<>();
    Map<Integer, BigInteger> works = new HashMap<>();
    BigInteger fleet = ZERO;
    for (int i = 0; i < machines.size(); i++) {
      fleet = fleet.add(shop.fleet(i));
      for (Window w : usable(shop, machines, i)) {
        ends.merge(w.job(), w.release().add(w.time()), BigInteger::min);
        works.merge(w.job(), w.time().multiply(shop.demand().get(w.job())), BigInteger::min);
      }
    }
    BigInteger work = works.values().stream().reduce(ZERO, BigInteger::add);
    return ends.values().stream().reduce(Numbers.ceilDiv(work, fleet), BigInteger::max);
  }

  private static List<Window> usable(Shop shop, List<Windows> machines, int i) {
    return machines.get(i).all().stream()
        .filter(w -> shop.fleet(i).signum() > 0 && shop.demand().get(w.job()).signum() > 0)
        .toList();
  }

  /**
   * Raises a known bound by letting copies be divided at will. The work that a type of machine gets
   * after a release must fit between that release and the makespan. A release past the known bound
   * may also be past the makespan, so it counts only as far as the bound.
   */
  static BigInteger fluidMakespan(
      Shop shop, List<Windows> machines, BigInteger known, Budget budget) {
    List<List<Window>> usable =
        IntStream.range(0, machines.size()).mapToObj(i -> usable(shop, machines, i)).toList();
    List<Window> columns = usable.stream().flatMap(List::stream).toList();
    BigInteger lastRelease = columns.stream().map(Window::release).reduce(ZERO, BigInteger::max);
    BigInteger bound = known;
    for (int round = 0; round < ROUNDS && columns.size() <= MAX_VARIABLES; round++) {
      BigInteger before = bound;
      Rows rows = demandRows(shop, columns);
      int offset = 0;
      for (int i = 0; i < usable.size(); i++) {
        addCapacity(rows, usable.get(i), offset, shop.fleet(i), before);
        offset += usable.get(i).size();
      }
      LinearProgram program = LinearProgram.over(rows.polyhedron());
      bound = before.max(Numbers.ceil(program.minimize(rows.last(), budget.remaining()).value()));
      if (bound.equals(before) || before.compareTo(lastRelease) >= 0) {
        break;
      }
    }
    return bound;
  }

  private static Rows demandRows(Shop shop, List<Window> columns) {
    Rows rows = new Rows(columns.size() + 1);
    Map<Integer, IntVector> copies = new TreeMap<>();
    for (int k = 0; k < columns.size(); k++) {
      rows.atLeast(rows.variable(k), ZERO);
      copies.merge(columns.get(k).job(), rows.variable(k), IntVector::add);
    }
    copies.forEach((job, row) -> rows.atLeast(row, shop.demand().get(job)));
    return rows;
  }

  private static void addCapacity(
      Rows rows, List<Window> windows, int offset, BigInteger fleet, BigInteger known) {
    for (BigInteger release : windows.stream().map(Window::release).distinct().toList()) {
      IntVector spare = rows.last().multiply(fleet);
      for (int k = 0; k < windows.size(); k++) {
        if (windows.get(k).release().compareTo(release) >= 0) {
          spare = spare.with(offset + k, windows.get(k).time().negate());
        }
      }
      rows.atLeast(spare, fleet.multiply(release.min(known)));
    }
  }
}
