/** Java's values as the specs spell them, and back. */
@NullMarked
package dev.tickproof.conformance.values;

import org.jspecify.annotations.NullMarked;
