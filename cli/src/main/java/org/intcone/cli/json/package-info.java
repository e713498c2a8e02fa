/** JSON with exact numbers, and with line numbers for messages. */
@NullMarked
package org.intcone.cli.json;

import org.jspecify.annotations.NullMarked;
