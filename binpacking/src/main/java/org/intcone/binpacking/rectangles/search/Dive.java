package org.intcone.binpacking.rectangles.search;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.intcone.binpacking.rectangles.fit.Sheet;
import org.intcone.binpacking.rectangles.model.Layout;
import org.intcone.binpacking.rectangles.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Plans from the pattern program over sheets that are known to fit. It cuts the whole sheets of a
 * solution, or else one sheet of large weight, and solves again for the rest. When the program no
 * longer promises a better plan, {@link RuinRecreate} gets the pieces that were left a step before.
 * Many copies cost only their digits.
 */
final class Dive implements Task {
  /** The most pieces that are handed on. */
  private static final int MOST_HANDED_ON = 3000;

  private static final int FILLS = 30;
  private static final long FIRST_WORK = 200_000;

  private final Workshop shop;
  private final Master master;
  private final List<Layout> cut = new ArrayList<>();
  private final BigInteger[] left;
  private BigInteger sheets = ZERO;
  private @Nullable Task finish;
  private @Nullable Supplier<Task> handOver;
  private long finishWork;
  private int dives;
  private int rounds;

  Dive(Workshop shop) {
    this.shop = shop;
    this.master = new Master(shop);
    this.left = new BigInteger[shop.kinds()];
    restart();
  }

  private void restart() {
    dives++;
    rounds = 0;
    finish = null;
    handOver = null;
    cut.clear();
    sheets = ZERO;
    Arrays.setAll(left, shop.rounding()::demand);
    master.setDemand(kind -> left[kind]);
  }

  @Override
  public boolean step() {
    if (finish != null) {
      long before = shop.meter().work();
      boolean busy = finish.step();
      finishWork -= shop.meter().work() - before + 1;
      if (!busy || finishWork < 0) {
        restart();
      }
      return true;
    }
    if (!master.solve()) {
      return false;
    }
    boolean promising = shop.standing().wants(sheets.add(master.sheets()));
    if ((cut.isEmpty() || !promising)
        && rounds++ < (cut.isEmpty() ? 40 : 5) * dives
        && generate()) {
      return true;
    }
    if (promising) {
      rememberRest();
      cutSheets();
    } else if (handOver != null) {
      finish = handOver.get();
      finishWork = 10 * FIRST_WORK * dives;
    } else {
      restart();
    }
    return true;
  }

  private boolean generate() {
    List<Sheet> found = master.fill(Master.GAINFUL, FILLS);
    if (found.size() < 3) {
      new Pricing(shop, master.prices(), master.copies(), Master.GAINFUL)
          .search(0, FIRST_WORK * dives).stream()
              .filter(sheet -> shop.fit().confirms(sheet, 1))
              .forEach(found::add);
    }
    found.forEach(shop.standing()::remember);
    return master.addAll(found);
  }

  private void rememberRest() {
    BigInteger pieces = Stream.of(left).reduce(ZERO, BigInteger::add);
    if (pieces.compareTo(BigInteger.valueOf(MOST_HANDED_ON)) <= 0) {
      Plan base = new Plan(List.copyOf(cut));
      int[] rest = shop.rounding().pieces(kind -> left[kind].intValue());
      handOver = () -> new RuinRecreate(shop, base, rest);
    }
  }

  private void cutSheets() {
    Map<Sheet, Double> solution = master.solution();
    int before = cut.size();
    solution.forEach((sheet, weight) -> cut(sheet, master.wholeSheets(weight)));
    if (cut.size() == before) {
      solution.entrySet().stream()
          .filter(
              use -> Arrays.stream(use.getKey().kinds()).anyMatch(kind -> left[kind].signum() > 0))
          .map(use -> Map.entry(use.getKey(), use.getValue() * (1 + shop.random().nextDouble())))
          .max(Map.Entry.comparingByValue())
          .ifPresent(use -> cut(use.getKey(), ONE));
    }
    rounds = 0;
    master.setDemand(kind -> left[kind]);
    if (Stream.of(left).allMatch(amount -> amount.signum() == 0)) {
      shop.standing().offer(new Plan(List.copyOf(cut)));
    }
  }

  private void cut(Sheet sheet, BigInteger count) {
    if (count.signum() > 0) {
      cut.add(shop.fit().layout(sheet, count));
      sheets = sheets.add(count);
      for (int kind : sheet.kinds()) {
        left[kind] = left[kind].subtract(count).max(ZERO);
      }
    }
  }
}
