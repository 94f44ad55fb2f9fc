package dev.tickproof.conformance.replay;

import dev.tickproof.checker.value.TlaValue;

/** Assembled nodes on a test bench, driven through their ports. */
@FunctionalInterface
public interface Rig {
  /** Gives one node an input, and returns the sequence of what it did at its ports. */
  TlaValue call(TlaValue node, TlaValue input);
}
