/**
 * The cores as a typed tree that owes nothing to any target language, and the reader that builds it
 * from TLA+. Start at {@link dev.tickproof.checker.ir.Cores#read}; docs/subset.md has the rules.
 */
@NullMarked
package dev.tickproof.checker.ir;

import org.jspecify.annotations.NullMarked;
