/** The programs that {@code benchmarks/run} starts. */
@NullMarked
package org.intcone.benchmarks;

import org.jspecify.annotations.NullMarked;
