/** The subcommands, and the frame that they share. */
@NullMarked
package org.intcone.cli.command;

import org.jspecify.annotations.NullMarked;
