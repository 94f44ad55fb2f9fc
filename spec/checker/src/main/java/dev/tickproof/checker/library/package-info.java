/** The TLA+ modules as text. */
@NullMarked
package dev.tickproof.checker.library;

import org.jspecify.annotations.NullMarked;
