package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Expr;

/** How evaluating an expression can fail, in rising order. */
enum Risk {
  NONE,
  /** Only by overflow, or through a divisor that is a CONSTANT. */
  ARITHMETIC,
  /** By an index, a divisor or a CASE: the failures that a spec puts a guard in front of. */
  UNDEFINED;

  Risk or(Risk other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The risk of an operator itself, apart from that of its operands. */
  static Risk of(Expr.Apply apply) {
    return switch (apply.operator()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE -> ARITHMETIC;
      case INDEX, TAIL -> UNDEFINED;
      case DIVIDE, MODULO -> ofDivisor(apply.arguments().get(1));
      default -> NONE;
    };
  }

  private static Risk ofDivisor(Expr divisor) {
    if (divisor instanceof Expr.IntLiteral literal && literal.value() > 0) {
      return NONE;
    }
    return divisor instanceof Expr.Constant ? ARITHMETIC : UNDEFINED;
  }
}
