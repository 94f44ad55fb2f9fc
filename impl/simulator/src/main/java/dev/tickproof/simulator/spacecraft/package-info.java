/** The whole spacecraft on one timeline, flown through a scenario. */
@NullMarked
package dev.tickproof.simulator.spacecraft;

import org.jspecify.annotations.NullMarked;
