/** The branch, cut and price engine behind every pattern problem. It is not API. */
@NullMarked
package org.intcone.ilp.engine;

import org.jspecify.annotations.NullMarked;
