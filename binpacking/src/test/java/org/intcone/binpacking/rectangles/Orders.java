package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ZERO;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Generated orders that are too large for brute force. */
final class Orders {
  /** A size, with a count for each time that it is ordered. */
  private record Kind(int width, int height, List<BigInteger> counts) {}

  private Orders() {}

  /** Generates so many kinds of any size, of which some are ordered twice. */
  static Arbitrary<RectanglePacking> of(int kinds, BigInteger mostCopies) {
    Arbitrary<List<BigInteger>> counts =
        Arbitraries.of(1, 1, 1, 2).flatMap(times -> upTo(mostCopies).list().ofSize(times));
    return Combinators.combine(evenly(10, 99), evenly(10, 99), evenly(0, 1))
        .flatAs(
            (width, height, kerf) ->
                on(
                    width,
                    height,
                    kerf,
                    Combinators.combine(evenly(1, width), evenly(1, height), counts)
                        .as(Kind::new)
                        .list()
                        .ofSize(kinds)));
  }

  /** Generates so many kinds, of which a sheet holds only a few pieces. */
  static Arbitrary<RectanglePacking> ofLargeKinds(int kinds, BigInteger mostCopies) {
    return on(
        100,
        80,
        0,
        Combinators.combine(evenly(22, 66), evenly(20, 54), upTo(mostCopies).list().ofSize(1))
            .as(Kind::new)
            .list()
            .ofSize(kinds));
  }

  private static Arbitrary<BigInteger> upTo(BigInteger most) {
    return Arbitraries.bigIntegers()
        .between(ZERO, most)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<RectanglePacking> on(
      int width, int height, int kerf, Arbitrary<List<Kind>> orders) {
    return Combinators.combine(orders, Arbitraries.of(false, true))
        .as(
            (kinds, rotate) -> {
              var builder = RectanglePacking.onSheets(width, height).withKerf(kerf);
              for (Kind kind : kinds) {
                for (BigInteger count : kind.counts) {
                  builder.add(
                      BigInteger.valueOf(kind.width), BigInteger.valueOf(kind.height), count);
                }
              }
              return (rotate ? builder.withRotation() : builder).build();
            });
  }
}
