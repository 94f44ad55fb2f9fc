/** Simulated time, in whole nanoseconds, and the clocks that count it imperfectly. */
@NullMarked
package dev.tickproof.simulator.engine;

import org.jspecify.annotations.NullMarked;
