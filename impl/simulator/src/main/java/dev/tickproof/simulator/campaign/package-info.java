/**
 * Many seeded runs on all cores, what they found together, and the shrinking of a run that failed.
 */
@NullMarked
package dev.tickproof.simulator.campaign;

import org.jspecify.annotations.NullMarked;
