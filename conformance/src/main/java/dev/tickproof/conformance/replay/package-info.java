/**
 * Spec to code: drives the nodes through what TLC explored. Every model has a variable {@code io}
 * whose field {@code calls} lists, for the last step, each node's input and outputs.
 */
@NullMarked
package dev.tickproof.conformance.replay;

import org.jspecify.annotations.NullMarked;
