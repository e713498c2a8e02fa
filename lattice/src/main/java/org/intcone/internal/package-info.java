/** Machinery that the modules share. It is not API. */
@NullMarked
package org.intcone.internal;

import org.jspecify.annotations.NullMarked;
