/** Checks saved answers. It works on their JSON alone and calls no solver, model or reader. */
@NullMarked
package org.intcone.cli.verify;

import org.jspecify.annotations.NullMarked;
