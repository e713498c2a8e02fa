/** Bin packing in one dimension: the problem, its readers, bounds, heuristics and exact methods. */
@NullMarked
package org.intcone.binpacking;

import org.jspecify.annotations.NullMarked;
