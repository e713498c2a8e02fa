/** Sets of patterns, and combinations of patterns with multiplicities. */
@NullMarked
package org.intcone.ilp.pattern;

import org.jspecify.annotations.NullMarked;
