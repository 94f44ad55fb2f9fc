/** Runs the checks that a mission calls for, and gathers what they find into evidence. */
@NullMarked
package dev.tickproof.app.verify;

import org.jspecify.annotations.NullMarked;
