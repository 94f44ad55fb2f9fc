/** Holds the nodes of the pulse per second against PulseSystem.tla, in both directions. */
@NullMarked
package dev.tickproof.conformance.pulses;

import org.jspecify.annotations.NullMarked;
