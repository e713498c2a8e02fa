/** The simplex and double description methods, shared with the integer solvers. It is not API. */
@NullMarked
package org.intcone.geometry.internal;

import org.jspecify.annotations.NullMarked;
