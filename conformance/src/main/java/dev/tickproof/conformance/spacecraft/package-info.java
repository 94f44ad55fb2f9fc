/** Runs of the complete spacecraft, as each of the specs sees them. */
@NullMarked
package dev.tickproof.conformance.spacecraft;

import org.jspecify.annotations.NullMarked;
