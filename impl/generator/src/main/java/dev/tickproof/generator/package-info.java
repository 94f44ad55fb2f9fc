/** Generates code from the TLA+ cores. */
@NullMarked
package dev.tickproof.generator;

import org.jspecify.annotations.NullMarked;
