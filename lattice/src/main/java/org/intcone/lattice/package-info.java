/** Exact vectors and matrices, normal forms and lattice reduction. */
@NullMarked
package org.intcone.lattice;

import org.jspecify.annotations.NullMarked;
