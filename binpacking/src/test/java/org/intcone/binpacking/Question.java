package org.intcone.binpacking;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.intcone.ilp.pattern.Box;
import org.intcone.ilp.pattern.PatternPricer;
import org.intcone.ilp.pattern.Pricing;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;

/**
 * A question to a pricer that one known pattern answers: it beats the threshold, narrowly or by
 * half its worth. The prices are small enough for words.
 */
public final class Question implements Pricing {
  private final IntVector prices;
  private final Box box;
  private final Predicate<IntVector> isPattern;
  private final BigInteger worth;
  private final int effort;
  private BigInteger threshold;
  private Optional<BigInteger> bound = Optional.empty();

  public Question(
      IntVector prices,
      Box box,
      Predicate<IntVector> isPattern,
      IntVector known,
      int effort,
      boolean narrowly) {
    this.prices = prices;
    this.box = box;
    this.isPattern = isPattern;
    this.effort = effort;
    this.worth = prices.dot(known);
    this.threshold = worth.subtract(ONE).subtract(narrowly ? ZERO : worth.abs().shiftRight(1));
  }

  /** Checks that the pricer offers only patterns and loses none, and tells whether it found one. */
  public boolean isAnsweredBy(PatternPricer pricer) {
    pricer.price(this);
    bound.ifPresent(proved -> assertThat(proved.max(threshold)).isGreaterThanOrEqualTo(worth));
    return threshold.compareTo(worth) >= 0;
  }

  @Override
  public IntVector prices() {
    return prices;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public BigInteger threshold() {
    return threshold;
  }

  @Override
  public int effort() {
    return effort;
  }

  @Override
  public Limits limits() {
    return Limits.none();
  }

  @Override
  public void offer(IntVector pattern) {
    assertThat(box.contains(pattern) && isPattern.test(pattern)).as("%s", pattern).isTrue();
    threshold = threshold.max(prices.dot(pattern));
  }

  @Override
  public void prove(BigInteger proved) {
    bound = Optional.of(bound.orElse(proved).min(proved));
  }

  @Override
  public void spend(long steps) {}

  @Override
  public boolean fitsWords() {
    return box.upper().toList().stream().allMatch(most -> most.bitLength() < Integer.SIZE);
  }

  @Override
  public Words inWords() {
    return new Words() {
      @Override
      public long[] prices() {
        return Numbers.longs(prices.toList());
      }

      @Override
      public long[] lower() {
        return Numbers.longs(box.lower().toList());
      }

      @Override
      public long[] upper() {
        return Numbers.longs(box.upper().toList());
      }

      @Override
      public long threshold() {
        return threshold.longValueExact();
      }

      @Override
      public void offer(long[] pattern) {
        Question.this.offer(IntVector.of(pattern));
      }

      @Override
      public void prove(long proved) {
        Question.this.prove(BigInteger.valueOf(proved));
      }
    };
  }
}
