/** Geometry on one sheet in machine integers: fillers, bounds and the exact test. It is not API. */
@NullMarked
package org.intcone.binpacking.rectangles.fit;

import org.jspecify.annotations.NullMarked;
