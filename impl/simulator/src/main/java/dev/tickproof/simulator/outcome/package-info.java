/** What a simulated run measures and finds, in memory that does not grow with its length. */
@NullMarked
package dev.tickproof.simulator.outcome;

import org.jspecify.annotations.NullMarked;
