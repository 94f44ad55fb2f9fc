/** Restore and recovery, as verification sees them. */
@NullMarked
package dev.tickproof.app.restore;

import org.jspecify.annotations.NullMarked;
