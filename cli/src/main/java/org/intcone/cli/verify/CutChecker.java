package org.intcone.cli.verify;

import static org.intcone.cli.verify.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Fields;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Checks a cutting plan, or a packing: one without names, kerf or trim, in bins of cost 1. */
final class CutChecker implements Checker {
  private static final long FULL_WORK = 4_000_000_000L;
  private static final long QUICK_WORK = 50_000_000L;

  private record Piece(String name, BigFraction size) {}

  private final Map<Piece, BigInteger> order = new LinkedHashMap<>();
  private final Map<BigFraction, BigInteger> demands = new TreeMap<>();
  // Sizes here and capacities include one kerf each.
  private final Map<String, PriceBound.Kind> stock = new LinkedHashMap<>();
  private final BigFraction kerf;

  private CutChecker(List<Json> pieces, BigFraction kerf) throws InputException {
    this.kerf = kerf;
    for (Json json : pieces) {
      Piece piece = new Piece(text(json, "name"), amount(json.field("size")));
      BigInteger count = whole(json.field("count"));
      if (count.signum() > 0) {
        order.merge(piece, count, BigInteger::add);
        demands.merge(piece.size.add(kerf), count, BigInteger::add);
      }
    }
  }

  static CutChecker ofPacking(Json problem) throws InputException {
    var checker = new CutChecker(problem.field("items").elements(), BigFraction.ZERO);
    checker.stock.put(
        "", new PriceBound.Kind(amount(problem.field("capacity")), BigFraction.ONE, null));
    return checker;
  }

  static CutChecker ofCutting(Json problem) throws InputException {
    var checker = new CutChecker(problem.field("parts").elements(), amount(problem.field("kerf")));
    BigFraction loss = amount(problem.field("trim")).multiply(2).subtract(checker.kerf);
    for (Json bar : problem.field("stock").elements()) {
      BigInteger limit = bar.optional("count").isPresent() ? whole(bar.field("count")) : null;
      var kind =
          new PriceBound.Kind(
              amount(bar.field("length")).subtract(loss), amount(bar.field("cost")), limit);
      if (checker.stock.put(bar.field("name").text(), kind) != null) {
        throw bar.error("two kinds of stock have the same name");
      }
    }
    return checker;
  }

  private static String text(Json object, String name) throws InputException {
    return object.optional(name).isPresent() ? object.field(name).text() : "";
  }

  private static BigFraction amount(Json json) throws InputException {
    BigFraction number = json.number();
    if (Numbers.signum(number) < 0) {
      throw json.error(Numbers.quote(json.text()) + " is negative");
    }
    return number;
  }

  private static BigInteger whole(Json json) throws InputException {
    amount(json);
    return json.integer();
  }

  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    Map<Piece, BigInteger> missing = new LinkedHashMap<>(order);
    Map<String, BigInteger> used = new HashMap<>();
    BigFraction cost = BigFraction.ZERO;
    int number = 0;
    for (Json pattern : answer.field("patterns").elements()) {
      number++;
      BigInteger count = Rejection.count(pattern.field("count"));
      String name = text(pattern, "stock");
      PriceBound.Kind kind = stock.get(name);
      if (kind == null) {
        throw new Rejection("pattern " + number + " uses the unknown stock " + Numbers.quote(name));
      }
      require(
          deliver(pattern, count, missing).compareTo(kind.capacity()) <= 0,
          "pattern " + number + " is overfull");
      BigInteger bars = used.merge(name, count, BigInteger::add);
      require(
          kind.limit() == null || bars.compareTo(kind.limit()) <= 0,
          "the plan uses more of " + Numbers.quote(name) + " than is in stock");
      cost = cost.add(kind.cost().multiply(count));
    }
    for (Map.Entry<Piece, BigInteger> entry : missing.entrySet()) {
      BigInteger lack = entry.getValue();
      if (lack.signum() != 0) {
        throw new Rejection(
            "the plan has "
                + lack.abs()
                + (lack.signum() > 0 ? " too few of " : " too many of ")
                + describe(entry.getKey()));
      }
    }
    return cost;
  }

  /** Takes a pattern's pieces off the missing ones, and returns the load of one bar. */
  private BigFraction deliver(Json pattern, BigInteger count, Map<Piece, BigInteger> missing)
      throws InputException, Rejection {
    BigFraction load = BigFraction.ZERO;
    for (Json item : pattern.field("items").elements()) {
      Piece piece = new Piece(text(item, "name"), item.field("size").number());
      BigInteger copies = Rejection.count(item.field("count"));
      missing.merge(piece, copies.multiply(count).negate(), BigInteger::add);
      load = load.add(piece.size.add(kerf).multiply(copies));
    }
    return load;
  }

  private static String describe(Piece piece) {
    return (piece.name.isEmpty() ? "" : Numbers.quote(piece.name) + " of ")
        + "size "
        + Numbers.format(piece.size);
  }

  @Override
  public Optional<BigFraction> bound(Json problem, Json answer) throws InputException, Rejection {
    PriceBound bounds = bounds();
    Map<BigFraction, BigInteger> ones = new HashMap<>();
    demands.keySet().forEach(size -> ones.put(size, BigInteger.ONE));
    BigFraction best =
        answer.optional("certificate").isPresent()
            ? certified(answer.field("certificate"))
            : BigFraction.ZERO;
    for (Map<BigFraction, BigInteger> prices : List.of(bounds.sizePrices(), ones)) {
      if (best.compareTo(answer.field("objective").number()) < 0) {
        best = Collections.max(List.of(best, bounds.prove(prices, QUICK_WORK).proved()));
      }
    }
    return Optional.of(best);
  }

  private PriceBound bounds() {
    return new PriceBound(demands, List.copyOf(stock.values()));
  }

  private BigFraction certified(Json certificate) throws InputException, Rejection {
    Map<BigFraction, BigInteger> prices = new HashMap<>();
    for (Json entry : certificate.field("prices").elements()) {
      BigFraction size = entry.field("size").number();
      require(
          prices.put(size.add(kerf), entry.field("price").integer()) == null,
          "the certificate has two prices for one size");
    }
    PriceBound bounds = bounds();
    require(
        bounds.total(prices).equals(certificate.field("total").integer()),
        "the certificate's prices do not add up to its total");
    PriceBound.Proof proof = bounds.prove(prices, FULL_WORK);
    BigFraction stated = certificate.field("bound").number();
    require(
        stated.compareTo(proof.atMost()) <= 0 || stated.compareTo(proof.proved()) <= 0,
        "the certificate states the bound "
            + Numbers.format(stated)
            + ", but its prices prove "
            + Numbers.format(proof.proved()));
    return proof.proved();
  }

  /** Returns a certificate that states what a short check proves from prices by size. */
  Fields certificate(Map<BigFraction, BigInteger> bySize) {
    Map<BigFraction, BigInteger> prices = new HashMap<>();
    List<Fields> entries = new ArrayList<>();
    bySize.forEach(
        (size, price) -> {
          prices.put(size.add(kerf), price);
          entries.add(Fields.of("size", size).with("price", price));
        });
    PriceBound bounds = bounds();
    return Fields.of("prices", entries)
        .with("total", bounds.total(prices))
        .with("bound", bounds.prove(prices, QUICK_WORK).proved());
  }

  @Override
  public Optional<String> infeasibility(Json problem) throws Rejection {
    for (Piece piece : order.keySet()) {
      if (holders(piece.size.add(kerf)).allMatch(kind -> BigInteger.ZERO.equals(kind.limit()))) {
        return Optional.of(describe(piece) + " fits nowhere");
      }
    }
    PriceBound bounds = bounds();
    Map<BigFraction, BigInteger> prices = bounds.sizePrices();
    prices.keySet().removeIf(size -> holders(size).anyMatch(kind -> kind.limit() == null));
    require(
        !prices.isEmpty(),
        "the status is infeasible, but every piece fits a bin in unlimited supply");
    boolean tooLong = bounds.exceedsStock(prices, QUICK_WORK);
    prices.replaceAll((size, price) -> BigInteger.ONE);
    return tooLong || bounds.exceedsStock(prices, QUICK_WORK)
        ? Optional.of("the stock runs short")
        : Optional.empty();
  }

  private Stream<PriceBound.Kind> holders(BigFraction size) {
    return stock.values().stream().filter(kind -> size.compareTo(kind.capacity()) <= 0);
  }
}
