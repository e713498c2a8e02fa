package org.intcone.ilp.engine;

import java.math.BigInteger;

/** A pattern taken a whole number of times. */
record Use(Column column, BigInteger count) {}
