/** Polyhedra, exact linear programs and integer hulls in the plane. */
@NullMarked
package org.intcone.geometry;

import org.jspecify.annotations.NullMarked;
