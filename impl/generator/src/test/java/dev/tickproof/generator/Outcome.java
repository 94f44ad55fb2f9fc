package dev.tickproof.generator;

import dev.tickproof.checker.value.TlaValue;

/** What came of evaluating an operator. */
sealed interface Outcome {

  /** It has a value. */
  record Value(TlaValue value) implements Outcome {}

  /** It has none. */
  enum Failure implements Outcome {
    /** Past 32 bits in TLC, past 64 in Java. */
    OVERFLOW,
    /** A bad index or divisor, or a CASE in which no arm matches. */
    UNDEFINED
  }
}
