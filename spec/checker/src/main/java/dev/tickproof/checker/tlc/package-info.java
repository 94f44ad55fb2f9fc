/** Runs TLC, and accepts a pass only from a run that shows it has earned one. */
@NullMarked
package dev.tickproof.checker.tlc;

import org.jspecify.annotations.NullMarked;
