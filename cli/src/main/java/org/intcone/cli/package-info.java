/** The intcone command. Its classes are not API. */
@NullMarked
package org.intcone.cli;

import org.jspecify.annotations.NullMarked;
