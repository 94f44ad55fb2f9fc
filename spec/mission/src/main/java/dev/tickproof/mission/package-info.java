/** A mission's numbers, and the reader of the file that holds them. */
@NullMarked
package dev.tickproof.mission;

import org.jspecify.annotations.NullMarked;
