/**
 * The ground station: telemetry, its measurement of the clock, and the commands that follow from
 * it.
 */
@NullMarked
package dev.tickproof.simulator.ground;

import org.jspecify.annotations.NullMarked;
