/** Links the command's jar when it is built, so that a run need not. Nothing here is exported. */
@NullMarked
package org.intcone.linker;

import org.jspecify.annotations.NullMarked;
