/** The procedures of Martello and Vigo (1998), in numbers of any size. It is not API. */
@NullMarked
package org.intcone.binpacking.rectangles.paper;

import org.jspecify.annotations.NullMarked;
