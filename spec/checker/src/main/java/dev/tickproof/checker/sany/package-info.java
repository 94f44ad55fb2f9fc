/** SANY, the TLA+ parser, made quiet and safe to call from any thread. */
@NullMarked
package dev.tickproof.checker.sany;

import org.jspecify.annotations.NullMarked;
