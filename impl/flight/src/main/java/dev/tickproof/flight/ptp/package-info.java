/** A node of the payload network, and its frames. */
@NullMarked
package dev.tickproof.flight.ptp;

import org.jspecify.annotations.NullMarked;
