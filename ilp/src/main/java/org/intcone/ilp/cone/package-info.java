/** Least-cost integer combinations of patterns whose sum lies in a target. */
@NullMarked
package org.intcone.ilp.cone;

import org.jspecify.annotations.NullMarked;
