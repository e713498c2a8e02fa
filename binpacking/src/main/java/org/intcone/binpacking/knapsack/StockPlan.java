package org.intcone.binpacking.knapsack;

import java.util.Optional;
import org.intcone.ilp.pattern.Combination;
import org.intcone.lattice.IntVector;

/**
 * A plan that delivers exactly the demands.
 *
 * @param patterns the patterns, whose generator is the index of their stock
 * @param prices a price for each size, from which a checker can derive a lower bound
 */
public record StockPlan(Combination patterns, Optional<IntVector> prices) {}
