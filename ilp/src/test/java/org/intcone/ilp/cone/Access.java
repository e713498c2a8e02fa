package org.intcone.ilp.cone;

import java.math.BigInteger;
import java.util.List;
import org.intcone.ilp.engine.model.ListedPatterns;
import org.intcone.ilp.pattern.Box;
import org.intcone.ilp.pattern.PatternPricer;
import org.intcone.ilp.pattern.PatternSet;
import org.intcone.ilp.pattern.Pricing;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** The ways in which a test shows a list of points to the solver. */
public enum Access {
  LIST,
  /** As a pattern set, which gives only its best pattern. */
  BEST,
  /** As a pricer that offers all it has, in machine words where it can. */
  MANY,
  /** As a pricer that finds nothing at first, and proves only loose bounds until asked again. */
  RELUCTANT,
  /** As a pricer whose bounds stay loose at any effort. */
  LOOSE;

  Generator generator(List<IntVector> points, int dimension) {
    return this == LIST ? Generator.of(points) : Generator.of(pricer(points, dimension));
  }

  public PatternPricer pricer(List<IntVector> points, int dimension) {
    PatternSet listed = new ListedPatterns(points, dimension);
    if (this == LIST) {
      return listed;
    }
    return new PatternPricer() {
      @Override
      public Box bounds() {
        return listed.bounds();
      }

      @Override
      public void price(Pricing round) {
        List<IntVector> inside = points.stream().filter(round.box()::contains).toList();
        round.spend(1);
        if (Access.this == BEST) {
          listed.price(round);
        } else if (Access.this == MANY && round.fitsWords()) {
          inWords(inside, round.inWords());
        } else if (Access.this == MANY || round.effort() > 0) {
          inside.forEach(round::offer);
          boolean loose = Access.this == LOOSE || (Access.this == RELUCTANT && round.effort() < 3);
          BigInteger best = round.threshold();
          round.prove(loose ? best.add(best.abs().shiftRight(2)).add(BigInteger.ONE) : best);
        }
      }
    };
  }

  private static void inWords(List<IntVector> inside, Pricing.Words round) {
    IntVector prices = IntVector.of(round.prices());
    for (IntVector point : inside) {
      if (prices.dot(point).longValueExact() > round.threshold()) {
        round.offer(Numbers.longs(point.toList()));
      }
    }
    round.prove(round.threshold());
  }
}
