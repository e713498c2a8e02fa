/** The files named on the command line. */
@NullMarked
package org.intcone.cli.input;

import org.jspecify.annotations.NullMarked;
