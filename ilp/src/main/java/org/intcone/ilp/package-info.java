/** Integer programs and integer hulls, in time polynomial in the digits for fixed dimension. */
@NullMarked
package org.intcone.ilp;

import org.jspecify.annotations.NullMarked;
