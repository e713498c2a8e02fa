/** Orders and plans in whole numbers of any size, without kerf. It is not API. */
@NullMarked
package org.intcone.binpacking.rectangles.model;

import org.jspecify.annotations.NullMarked;
