/** Packing rectangles into the fewest sheets. */
@NullMarked
package org.intcone.binpacking.rectangles;

import org.jspecify.annotations.NullMarked;
