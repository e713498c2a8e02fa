/** Other solvers, their models, and the harness that runs them beside intcone. */
@NullMarked
package org.intcone.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
