package org.intcone.check.pattern;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.json.Limit;

class StagedSheetTest {
  record Part(int x, int y, boolean turns, int extra) {
    long price() {
      return 3L * x * y + extra;
    }
  }

  @Provide
  Arbitrary<List<Part>> parts() {
    return upTo(6, Arbitraries.integers().between(2, 9));
  }

  @Provide
  Arbitrary<List<Part>> fewParts() {
    return upTo(4, Arbitraries.of(2, 3, 4, 5, 6));
  }

  private static Arbitrary<List<Part>> upTo(int most, Arbitrary<Integer> side) {
    return Combinators.combine(
            side, side, Arbitraries.of(false, true), Arbitraries.integers().between(-15, 15))
        .as(Part::new)
        .list()
        .ofMaxSize(most);
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void findsTheWorthOfTryingEveryCut(
      @ForAll("parts") List<Part> parts,
      @ForAll @IntRange(min = 8, max = 19) int x,
      @ForAll @IntRange(min = 8, max = 19) int y,
      @ForAll @IntRange(min = 1, max = 9) int stages) {
    Sheet sheet =
        new Sheet(
            size(x, y),
            parts.stream().map(p -> new Sheet.Piece(size(p.x, p.y), p.turns, ONE)).toList(),
            OptionalInt.of(stages));
    List<BigInteger> prices = parts.stream().map(p -> BigInteger.valueOf(p.price())).toList();
    assertThat(new StagedSheet(sheet).worth(prices, new Limit(Duration.ofHours(1))))
        .isEqualTo(Math.max(byCuts(parts, x, y, stages, 0), byCuts(parts, x, y, stages, 1)));
  }

  /** On a small sheet the stages soon repeat, and the search ends early. */
  @Property(seed = "2", tries = 1000, edgeCases = EdgeCasesMode.NONE)
  void endsEarlyOnlyIfNoLaterStageGains(
      @ForAll("fewParts") List<Part> parts,
      @ForAll @IntRange(min = 4, max = 9) int x,
      @ForAll @IntRange(min = 4, max = 9) int y,
      @ForAll @IntRange(min = 2, max = 4) int stages) {
    findsTheWorthOfTryingEveryCut(parts, x, y, stages);
  }

  private static Sheet.Size size(int x, int y) {
    return new Sheet.Size(new BigFraction(x), new BigFraction(y));
  }

  private static long byCuts(List<Part> parts, int length, int width, int stages, int first) {
    long[][] best = new long[length + 1][width + 1];
    for (int stage = 0; stage < stages; stage++) {
      boolean alongX = (stage + first) % 2 == 0;
      for (int x = 1; x <= length; x++) {
        for (int y = 1; y <= width; y++) {
          for (Part p : parts) {
            if ((p.x <= x && p.y <= y) || (p.turns && p.y <= x && p.x <= y)) {
              best[x][y] = Math.max(best[x][y], p.price());
            }
          }
          for (int cut = 1; cut < (alongX ? x : y); cut++) {
            long both = alongX ? best[cut][y] + best[x - cut][y] : best[x][cut] + best[x][y - cut];
            best[x][y] = Math.max(best[x][y], both);
          }
        }
      }
    }
    return best[length][width];
  }
}
