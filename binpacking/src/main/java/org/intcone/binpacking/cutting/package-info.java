/** Cutting named parts from several kinds of stock at least cost. */
@NullMarked
package org.intcone.binpacking.cutting;

import org.jspecify.annotations.NullMarked;
