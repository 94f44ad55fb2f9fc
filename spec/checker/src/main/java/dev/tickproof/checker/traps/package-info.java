/** Refuses TLA+ on which TLC 1.7.3 is known to miss violations. See docs/tlc.md. */
@NullMarked
package dev.tickproof.checker.traps;

import org.jspecify.annotations.NullMarked;
