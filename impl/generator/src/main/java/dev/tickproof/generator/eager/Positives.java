package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Core;
import dev.tickproof.checker.ir.Expr;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The safe divisors in a core: positive numbers, and constants that an ASSUME makes positive. */
public final class Positives {
  private final Set<Expr> constants = new HashSet<>();

  public Positives(Core core) {
    core.lineage().forEach(one -> one.assumptions().forEach(fact -> learn(fact.condition())));
  }

  /** Whether the expression is sure to be positive once the assumptions hold. */
  public boolean include(Expr expr) {
    return isAtLeast(1, expr) || constants.contains(expr);
  }

  private void learn(Expr fact) {
    if (fact instanceof Expr.Apply apply) {
      List<Expr> sides = apply.arguments();
      switch (apply.operator()) {
        case AND -> sides.forEach(this::learn);
        case GREATER -> bound(sides.get(0), sides.get(1), 0);
        case AT_LEAST -> bound(sides.get(0), sides.get(1), 1);
        case LESS -> bound(sides.get(1), sides.get(0), 0);
        case AT_MOST -> bound(sides.get(1), sides.get(0), 1);
        default -> {}
      }
    }
  }

  private void bound(Expr upper, Expr lower, long enough) {
    if (upper instanceof Expr.Constant && isAtLeast(enough, lower)) {
      constants.add(upper);
    }
  }

  private static boolean isAtLeast(long least, Expr expr) {
    return expr instanceof Expr.IntLiteral literal && literal.value() >= least;
  }
}
