/** The pulse per second as a protocol to verify: its models, and its counterexamples in words. */
@NullMarked
package dev.tickproof.app.pulses;

import org.jspecify.annotations.NullMarked;
