/** The hardware around the nodes of the pulse per second, on a timeline and clocks from outside. */
@NullMarked
package dev.tickproof.simulator.pulses;

import org.jspecify.annotations.NullMarked;
