/** Code to spec: TLC judges recorded runs of the Java, many in one go. */
@NullMarked
package dev.tickproof.conformance.trace;

import org.jspecify.annotations.NullMarked;
