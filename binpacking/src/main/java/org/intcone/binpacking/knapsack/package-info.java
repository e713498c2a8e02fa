/** Knapsack pricing, and the solver that joins it to the engine. It is not API. */
@NullMarked
package org.intcone.binpacking.knapsack;

import org.jspecify.annotations.NullMarked;
