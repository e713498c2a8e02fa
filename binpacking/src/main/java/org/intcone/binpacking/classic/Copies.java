package org.intcone.binpacking.classic;

import java.math.BigInteger;

/**
 * Copies of one type.
 *
 * @param type the index of their size
 * @param count how many, at least 1
 */
public record Copies(int type, BigInteger count) {}
