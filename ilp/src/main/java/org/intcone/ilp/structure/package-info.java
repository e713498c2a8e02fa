/** The structure theorem of Goemans and Rothvoß, its lemmas and its algorithm. */
@NullMarked
package org.intcone.ilp.structure;

import org.jspecify.annotations.NullMarked;
