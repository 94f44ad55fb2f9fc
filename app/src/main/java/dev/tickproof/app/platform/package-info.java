/** Restore and recovery, as verification sees them. */
@NullMarked
package dev.tickproof.app.platform;

import org.jspecify.annotations.NullMarked;
