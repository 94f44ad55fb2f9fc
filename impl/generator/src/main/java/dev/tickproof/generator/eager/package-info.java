/** Rewrites the IR, which is lazy as TLC is, for languages that evaluate eagerly. */
@NullMarked
package dev.tickproof.generator.eager;

import org.jspecify.annotations.NullMarked;
