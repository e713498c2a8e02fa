package org.intcone.binpacking.rectangles.search;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import org.intcone.binpacking.rectangles.fit.FitOracle;
import org.intcone.binpacking.rectangles.fit.Sheet;
import org.intcone.binpacking.rectangles.fit.Verdict;
import org.intcone.internal.Numbers;

/**
 * The bound of the pattern program, on ever more of the largest pieces.
 *
 * <p>With any prices, the price of the order divided by the greatest price on one sheet is a lower
 * bound. The program supplies the prices. {@link Pricing} need not find the best sheet: it only has
 * to rule out those that would spoil the next whole number, which is far easier. Sets that the fit
 * test leaves open count as sheets, until they alone stand in the way and get a harder test.
 */
final class PatternBound implements Task {
  private static final int STAGES = 12;
  private static final int FILLS = 20;

  private final Workshop shop;
  private final Master master;
  private int kinds;
  private int effort = 1;

  /**
   * How often the step from the known bound to the program's value is halved, to ease the proof.
   */
  private int modesty;

  private long pricingWork = 200_000;

  PatternBound(Workshop shop) {
    this.shop = shop;
    this.master = new Master(shop);
    widen();
  }

  @Override
  public boolean step() {
    if (!master.solve()) {
      return false;
    }
    if (master.sheets().compareTo(shop.standing().bound()) > 0) {
      return price();
    }
    return strikeMisfits() || widen() || testHarder();
  }

  private boolean widen() {
    if (kinds == shop.kinds()) {
      return false;
    }
    kinds = Math.min(shop.kinds(), kinds + shop.kinds() / STAGES + 1);
    master.setDemand(kind -> kind < kinds ? shop.rounding().demand(kind) : ZERO);
    return true;
  }

  private boolean price() {
    BigInteger total = master.total();
    BigInteger known = shop.standing().bound().min(master.sheets().subtract(ONE));
    BigInteger tooFew =
        known.add(master.sheets().subtract(ONE).subtract(known).shiftRight(modesty));
    long threshold = Numbers.ceilDiv(total, tooFew).longValueExact();
    List<Sheet> filled = master.fill(threshold, FILLS);
    filled.forEach(shop.standing()::remember);
    if (master.addAll(filled)) {
      return true;
    }
    Pricing pricing = new Pricing(shop, master.prices(), master.copies(), threshold);
    List<Sheet> found = pricing.search(effort, pricingWork);
    if (pricing.provedNone()) {
      shop.standing().raise(tooFew.add(ONE));
      modesty = Math.max(0, modesty - 1);
      return true;
    }
    found.stream()
        .filter(sheet -> shop.fit().confirms(sheet, effort))
        .forEach(shop.standing()::remember);
    if (master.addAll(found)) {
      return true;
    }
    modesty += tooFew.equals(known) ? 0 : 1;
    pricingWork *= 2;
    return pricingWork < FitOracle.work(FitOracle.MAX_EFFORT);
  }

  /** Bans the patterns in use that a somewhat harder test refutes. */
  private boolean strikeMisfits() {
    boolean any = false;
    for (Sheet sheet : master.solution().keySet()) {
      if (!shop.fit().confirms(sheet, effort)
          && shop.fit().test(sheet.kinds(), sheet.size(), effort) == Verdict.REFUTED) {
        master.ban(sheet);
        any = true;
      }
    }
    return any;
  }

  private boolean testHarder() {
    if (effort == FitOracle.MAX_EFFORT
        || master.solution().keySet().stream()
            .allMatch(sheet -> shop.fit().confirms(sheet, effort))) {
      return false;
    }
    effort++;
    return true;
  }
}
