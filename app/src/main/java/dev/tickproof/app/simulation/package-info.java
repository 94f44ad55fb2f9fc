/** What {@code simulate} flies, and what it has to report. */
@NullMarked
package dev.tickproof.app.simulation;

import org.jspecify.annotations.NullMarked;
