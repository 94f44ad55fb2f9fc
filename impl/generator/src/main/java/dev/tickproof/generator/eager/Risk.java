package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Expr;

/** How evaluating an expression can fail, in rising order. */
enum Risk {
  NONE,
  /** Only by a sum past 64 bits, which takes billions of TLC's 32-bit terms. */
  SUM,
  /** By an index, a divisor, a product or a CASE: what a spec puts a guard in front of. */
  GUARDED;

  Risk or(Risk other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The risk of an operator itself, apart from that of its operands. */
  static Risk of(Expr.Apply apply, Positives positives) {
    return switch (apply.operator()) {
      case ADD, SUBTRACT, NEGATE -> SUM;
      case MULTIPLY, INDEX, TAIL -> GUARDED;
      case DIVIDE, MODULO -> positives.include(apply.arguments().get(1)) ? NONE : GUARDED;
      default -> NONE;
    };
  }
}
