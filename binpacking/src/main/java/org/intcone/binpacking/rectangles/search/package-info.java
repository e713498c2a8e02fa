/** The general method: searches for plans and for bounds, side by side. It is not API. */
@NullMarked
package org.intcone.binpacking.rectangles.search;

import org.jspecify.annotations.NullMarked;
