/** The requirements and hazards, each tied to the TLA+ that states it. */
@NullMarked
package dev.tickproof.checker.catalogue;

import org.jspecify.annotations.NullMarked;
