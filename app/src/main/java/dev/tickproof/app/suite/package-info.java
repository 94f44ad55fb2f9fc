/** The protocols that Tickproof verifies. */
@NullMarked
package dev.tickproof.app.suite;

import org.jspecify.annotations.NullMarked;
