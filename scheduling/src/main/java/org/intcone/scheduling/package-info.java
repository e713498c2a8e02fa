/** Scheduling many copies of few job types on many machines of few types. */
@NullMarked
package org.intcone.scheduling;

import org.jspecify.annotations.NullMarked;
