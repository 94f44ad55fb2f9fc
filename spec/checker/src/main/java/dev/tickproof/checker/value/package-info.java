/** TLA+ values: written for TLC to read, and read from what TLC prints. */
@NullMarked
package dev.tickproof.checker.value;

import org.jspecify.annotations.NullMarked;
