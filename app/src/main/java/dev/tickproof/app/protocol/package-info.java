/**
 * What verification needs to know of a protocol: its models, its rig, its runs, and how to tell a
 * counterexample.
 */
@NullMarked
package dev.tickproof.app.protocol;

import org.jspecify.annotations.NullMarked;
