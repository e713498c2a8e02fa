package org.intcone.cli.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.intcone.cli.verify.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Checks a packing of rectangles, with none of the solver's code. */
final class Pack2dChecker implements Checker {
  /** What tells pieces apart. If they may turn, the longer side is the width. */
  private record Kind(Optional<String> name, BigFraction width, BigFraction height) {
    @Override
    public String toString() {
      return name.map(text -> Numbers.quote(text) + " of ").orElse("")
          + Numbers.format(width)
          + " x "
          + Numbers.format(height);
    }
  }

  /** The space that an item takes, with a kerf at its right and its top. */
  private record Outline(
      int item, BigFraction left, BigFraction bottom, BigFraction right, BigFraction top) {}

  /** The sheet, also with a kerf at its right and its top, and the rules. */
  private record Rules(BigFraction width, BigFraction height, BigFraction kerf, boolean rotate) {
    static Rules of(Json problem) throws InputException {
      BigFraction kerf = problem.number("kerf", BigFraction.ZERO);
      if (Numbers.signum(kerf) < 0) {
        throw problem.field("kerf").error("the kerf is negative");
      }
      return new Rules(
          side(problem, "width").add(kerf),
          side(problem, "height").add(kerf),
          kerf,
          problem.field("rotate").bool());
    }

    Kind kind(Json piece) throws InputException {
      Optional<String> name =
          piece.optional("name").isPresent()
              ? Optional.of(piece.field("name").text())
              : Optional.empty();
      BigFraction w = piece.field("width").number();
      BigFraction h = piece.field("height").number();
      return rotate && w.compareTo(h) < 0 ? new Kind(name, h, w) : new Kind(name, w, h);
    }

    /** Tells whether a test of width and height holds for some position of a piece. */
    boolean inSomePosition(Kind kind, BiPredicate<BigFraction, BigFraction> test) {
      BigFraction w = kind.width.add(kerf);
      BigFraction h = kind.height.add(kerf);
      return test.test(w, h) || (rotate && test.test(h, w));
    }

    boolean holds(BigFraction w, BigFraction h) {
      return w.compareTo(width) <= 0 && h.compareTo(height) <= 0;
    }

    boolean canAvoidCentre(BigFraction w, BigFraction h) {
      return holds(w.multiply(2), h) || holds(w, h.multiply(2));
    }
  }

  private static BigFraction side(Json owner, String name) throws InputException {
    BigFraction side = owner.field(name).number();
    if (Numbers.signum(side) <= 0) {
      throw owner.field(name).error("the " + name + " must be positive");
    }
    return side;
  }

  private static Map<Kind, BigInteger> wanted(Json problem, Rules rules) throws InputException {
    Map<Kind, BigInteger> wanted = new LinkedHashMap<>();
    for (Json piece : problem.field("pieces").elements()) {
      side(piece, "width");
      side(piece, "height");
      BigInteger count = piece.field("count").integer();
      if (count.signum() < 0) {
        throw piece.field("count").error("the count is negative");
      }
      if (count.signum() > 0) {
        wanted.merge(rules.kind(piece), count, BigInteger::add);
      }
    }
    return wanted;
  }

  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    Rules rules = Rules.of(problem);
    Map<Kind, BigInteger> wanted = wanted(problem, rules);
    Map<Kind, BigInteger> placed = new HashMap<>();
    BigInteger sheets = ZERO;
    int number = 0;
    for (Json pattern : answer.field("patterns").elements()) {
      String place = "pattern " + ++number + ": ";
      BigInteger count = Rejection.count(pattern.field("count"));
      List<Outline> outlines = new ArrayList<>();
      for (Json item : pattern.field("items").elements()) {
        Kind kind = rules.kind(item);
        if (!wanted.containsKey(kind)) {
          throw new Rejection(place + "no piece " + kind + " was ordered");
        }
        outlines.add(outline(item, outlines.size() + 1, rules, place));
        BigInteger copies = repeats(item, "columns").multiply(repeats(item, "rows"));
        placed.merge(kind, copies.multiply(count), BigInteger::add);
      }
      requireApart(outlines, place, rules);
      sheets = sheets.add(count);
    }
    for (Map.Entry<Kind, BigInteger> order : wanted.entrySet()) {
      BigInteger made = placed.getOrDefault(order.getKey(), ZERO);
      if (!made.equals(order.getValue())) {
        throw new Rejection(
            "piece "
                + order.getKey()
                + ": "
                + order.getValue()
                + " ordered, but "
                + made
                + " placed");
      }
    }
    return new BigFraction(sheets);
  }

  private static BigInteger repeats(Json item, String name) throws InputException, Rejection {
    return item.optional(name).isPresent() ? Rejection.count(item.field(name)) : ONE;
  }

  private static Outline outline(Json item, int number, Rules rules, String place)
      throws InputException, Rejection {
    BigFraction x = item.field("x").number();
    BigFraction y = item.field("y").number();
    BigFraction right =
        x.add(item.field("width").number().add(rules.kerf).multiply(repeats(item, "columns")));
    BigFraction top =
        y.add(item.field("height").number().add(rules.kerf).multiply(repeats(item, "rows")));
    require(
        Numbers.signum(x) >= 0 && Numbers.signum(y) >= 0 && rules.holds(right, top),
        place + "item " + number + " leaves the sheet");
    return new Outline(number, x, y, right, top);
  }

  /** Sweeps from left to right. Those under the line are disjoint, so one neighbour decides. */
  private static void requireApart(List<Outline> outlines, String place, Rules rules)
      throws Rejection {
    outlines.sort(Comparator.comparing(Outline::left));
    PriorityQueue<Outline> byRight = new PriorityQueue<>(Comparator.comparing(Outline::right));
    TreeMap<BigFraction, Outline> byBottom = new TreeMap<>();
    for (Outline next : outlines) {
      while (!byRight.isEmpty() && byRight.element().right.compareTo(next.left) <= 0) {
        byBottom.remove(byRight.remove().bottom);
      }
      Map.Entry<BigFraction, Outline> below = byBottom.lowerEntry(next.top);
      if (below != null && below.getValue().top.compareTo(next.bottom) > 0) {
        String fault = Numbers.signum(rules.kerf) > 0 ? " are less than a kerf apart" : " overlap";
        throw new Rejection(place + "items " + below.getValue().item + " and " + next.item + fault);
      }
      byBottom.put(next.bottom, next);
      byRight.add(next);
    }
  }

  /** The greater of the area in sheets, and the pieces that always cover a sheet's centre. */
  @Override
  public Optional<BigFraction> bound(Json problem, Json answer) throws InputException {
    Rules rules = Rules.of(problem);
    BigFraction area = BigFraction.ZERO;
    BigInteger large = ZERO;
    for (Map.Entry<Kind, BigInteger> order : wanted(problem, rules).entrySet()) {
      Kind kind = order.getKey();
      area =
          area.add(
              kind.width
                  .add(rules.kerf)
                  .multiply(kind.height.add(rules.kerf))
                  .multiply(order.getValue()));
      large =
          rules.inSomePosition(kind, rules::canAvoidCentre) ? large : large.add(order.getValue());
    }
    return Optional.of(
        new BigFraction(Numbers.ceil(area.divide(rules.width.multiply(rules.height))).max(large)));
  }

  @Override
  public Optional<String> infeasibility(Json problem) throws InputException, Rejection {
    Rules rules = Rules.of(problem);
    for (Kind kind : wanted(problem, rules).keySet()) {
      if (!rules.inSomePosition(kind, rules::holds)) {
        return Optional.of("piece " + kind + " does not fit the sheet");
      }
    }
    throw new Rejection("the status is infeasible, but every piece fits the sheet");
  }
}
