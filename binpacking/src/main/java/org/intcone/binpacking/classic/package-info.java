/**
 * The classical heuristics, bounds and searches for bin packing, on integers.
 *
 * <p>An order is given as distinct positive sizes in decreasing order, none above the capacity,
 * with positive demands. A <i>type</i> is the index of a size.
 */
@NullMarked
package org.intcone.binpacking.classic;

import org.jspecify.annotations.NullMarked;
