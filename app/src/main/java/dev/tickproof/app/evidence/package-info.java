/**
 * What a verification found, as immutable values. Verdicts of requirements and of the whole run are
 * derived from the findings, so no caller can claim a pass.
 */
@NullMarked
package dev.tickproof.app.evidence;

import org.jspecify.annotations.NullMarked;
