package org.intcone.solve;

import java.time.Duration;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The state of a running solver, sent to the listener of its {@link Limits} when it improves.
 *
 * @param objective the value of the best solution so far
 * @param bound the best bound proved so far
 * @param elapsed the time since the solver started
 */
public record Progress(
    Optional<BigFraction> objective, Optional<BigFraction> bound, Duration elapsed) {}
