package org.intcone.ilp.engine.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * An inequality on how many patterns each family supplies: the sum of count times worth is at least
 * the total. Every set of duals gives one. The patterns of a plan are worth the total together, and
 * none is worth more than its family's bound, so the counts of every plan satisfy it. That is so
 * for any duals and any true bounds; poor ones can only make it weak.
 *
 * @param worths for each family, a bound on the worth of its patterns
 * @param total the least that the patterns of a plan are worth together
 */
public record CountCut(IntVector worths, BigInteger total) {
  /**
   * Returns the least cost of fractional counts that satisfy this cut within the node's limits, or
   * null if none do. This is the bound of Farley and the Lagrangian bound in one. No cost may be
   * negative: then it is cheapest to start from the least counts, and to buy the missing worth from
   * the families in order of cost per worth.
   */
  public @Nullable BigFraction leastCost(Node node) {
    Model model = node.model();
    CountLimits limits = node.countLimits();
    BigInteger cost = node.fixedCost().add(model.costs().dot(limits.least()));
    BigInteger missing = total.subtract(worths.dot(limits.least()));
    for (int f : cheapestFirst(model)) {
      if (missing.signum() <= 0) {
        break;
      }
      BigInteger room = limits.room(f);
      if (room == null || room.multiply(worths.get(f)).compareTo(missing) >= 0) {
        BigInteger worth = worths.get(f);
        return new BigFraction(missing.multiply(model.cost(f)).add(cost.multiply(worth)), worth);
      }
      cost = cost.add(room.multiply(model.cost(f)));
      missing = missing.subtract(room.multiply(worths.get(f)));
    }
    return missing.signum() <= 0 ? new BigFraction(cost) : null;
  }

  private List<Integer> cheapestFirst(Model model) {
    List<Integer> families = new ArrayList<>();
    for (int f = 0; f < worths.dimension(); f++) {
      if (worths.get(f).signum() > 0) {
        families.add(f);
      }
    }
    families.sort(
        (f, g) ->
            model.cost(f).multiply(worths.get(g)).compareTo(model.cost(g).multiply(worths.get(f))));
    return families;
  }
}
