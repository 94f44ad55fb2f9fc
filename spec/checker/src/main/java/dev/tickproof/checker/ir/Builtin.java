package dev.tickproof.checker.ir;

/** The operators of TLA+ that remain in the IR. They mean what they mean to TLC. */
public enum Builtin {
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Rounds down. Undefined for a divisor of zero. */
  DIVIDE,
  /** Never negative. Undefined unless the modulus is positive. */
  MODULO,
  NEGATE,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  /** On two values of one type. Also stands for equivalence. */
  EQUAL,
  NOT,
  /** Two or more operands, evaluated in order until one is false. */
  AND,
  /** Two or more operands, evaluated in order until one is true. */
  OR,
  CONCAT,
  APPEND,
  /** Undefined for the empty sequence. */
  TAIL,
  LENGTH,
  /** Counts from 1, and is undefined outside the sequence. Also stands for {@code Head}. */
  INDEX
}
