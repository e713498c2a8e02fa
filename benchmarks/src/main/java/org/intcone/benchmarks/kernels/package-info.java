/** JMH benchmarks of the inner loops. */
@NullMarked
package org.intcone.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
