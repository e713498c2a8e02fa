package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * Hands out the names of the ordered parts to the sizes of layouts. A layout is split only where a
 * name runs out, so the work does not depend on the quantities.
 */
final class Naming {
  /** A name with the copies that no bar yields yet. */
  private static final class Open {
    final String name;
    BigInteger left = BigInteger.ZERO;
    BigInteger inBar = BigInteger.ZERO;

    Open(String name) {
      this.name = name;
    }
  }

  private final CuttingStock order;
  private final List<BigFraction> lengths;
  private final Map<BigFraction, Map<String, Open>> open = new HashMap<>();

  Naming(CuttingStock order, List<BigFraction> lengths) {
    this.order = order;
    this.lengths = lengths;
    for (Part part : order.parts()) {
      if (part.quantity().signum() > 0) {
        Open entry = names(part.length()).computeIfAbsent(part.name(), Open::new);
        entry.left = entry.left.add(part.quantity());
      }
    }
  }

  private Map<String, Open> names(BigFraction length) {
    return open.computeIfAbsent(length, key -> new LinkedHashMap<>());
  }

  List<CuttingPlan.Pattern> name(Layout layout, Bar bar) {
    List<CuttingPlan.Pattern> patterns = new ArrayList<>();
    for (BigInteger bars = layout.count(); bars.signum() > 0; ) {
      List<Part> parts = new ArrayList<>();
      List<Open> used = new ArrayList<>();
      for (Map.Entry<Integer, BigInteger> size : layout.copies().entrySet()) {
        take(lengths.get(size.getKey()), size.getValue(), parts, used);
      }
      BigInteger repeats = bars;
      for (Open entry : used) {
        repeats = repeats.min(entry.left.divide(entry.inBar));
      }
      for (Open entry : used) {
        entry.left = entry.left.subtract(entry.inBar.multiply(repeats));
      }
      patterns.add(new CuttingPlan.Pattern(bar, parts, repeats, leftover(bar, parts)));
      bars = bars.subtract(repeats);
    }
    return patterns;
  }

  /** Fills one bar's copies of a length from the first names that are still open. */
  private void take(BigFraction length, BigInteger copies, List<Part> parts, List<Open> used) {
    Iterator<Open> names = names(length).values().iterator();
    for (BigInteger wanted = copies; wanted.signum() > 0; ) {
      Open entry = names.next();
      if (entry.left.signum() == 0) {
        names.remove();
      } else {
        entry.inBar = wanted.min(entry.left);
        parts.add(new Part(entry.name, length, entry.inBar));
        used.add(entry);
        wanted = wanted.subtract(entry.inBar);
      }
    }
  }

  private BigFraction leftover(Bar bar, List<Part> parts) {
    BigFraction left = order.usable(bar);
    for (Part part : parts) {
      left = left.subtract(part.length().add(order.kerf()).multiply(part.quantity()));
    }
    return Numbers.signum(left) < 0 ? BigFraction.ZERO : left;
  }
}
