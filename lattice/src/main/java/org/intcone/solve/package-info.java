/** What every problem shares: limits, progress, the result type and located input errors. */
@NullMarked
package org.intcone.solve;

import org.jspecify.annotations.NullMarked;
