package dev.tickproof.generator.java;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import dev.tickproof.checker.ir.Builtin;
import dev.tickproof.checker.ir.Expr;
import dev.tickproof.checker.ir.Type;
import java.util.List;

/** Translates the built-in operators. Arithmetic throws rather than wraps. */
final class Builtins {
  private final Expressions java;
  private final Scope scope;

  Builtins(Expressions java, Scope scope) {
    this.scope = scope;
    this.java = java;
  }

  Expression translate(Expr.Apply apply) {
    List<Expr> operands = apply.arguments();
    Expr first = operands.get(0);
    Expr last = operands.get(operands.size() - 1);
    return switch (apply.operator()) {
      case ADD -> exact("addExact", first, last);
      case SUBTRACT -> exact("subtractExact", first, last);
      case MULTIPLY -> exact("multiplyExact", first, last);
      case NEGATE -> Syntax.call("Math", "negateExact", java.wide(first));
      case DIVIDE -> division("floorDiv", "div", first, last);
      case MODULO -> division("floorMod", "mod", first, last);
      case LESS -> compare(first, BinaryExpr.Operator.LESS, last);
      case AT_MOST -> compare(first, BinaryExpr.Operator.LESS_EQUALS, last);
      case GREATER -> compare(first, BinaryExpr.Operator.GREATER, last);
      case AT_LEAST -> compare(first, BinaryExpr.Operator.GREATER_EQUALS, last);
      case EQUAL -> equal(first, last);
      case NOT -> Syntax.not(java.typed(first));
      case AND -> junction(BinaryExpr.Operator.AND, operands);
      case OR -> junction(BinaryExpr.Operator.OR, operands);
      case CONCAT -> Syntax.call("Tla", "concat", java.free(first), java.free(last));
      case APPEND -> Syntax.call("Tla", "append", java.free(first), java.wide(last));
      case TAIL -> Syntax.call("Tla", "tail", java.free(first));
      case LENGTH -> Syntax.call(java.free(first), "size");
      case INDEX -> Syntax.call(java.free(first), "get", index(last));
    };
  }

  private Expression exact(String method, Expr left, Expr right) {
    Expression first = isInt(right) ? java.wide(left) : java.typed(left);
    return Syntax.call("Math", method, first, java.typed(right));
  }

  /** The JDK's method agrees with TLC only for a positive divisor. */
  private Expression division(String jdkMethod, String ownMethod, Expr left, Expr right) {
    return scope.isPositive(right)
        ? Syntax.call("Math", jdkMethod, java.typed(left), java.wide(right))
        : Syntax.call("Tla", ownMethod, java.typed(left), java.typed(right));
  }

  private Expression compare(Expr left, BinaryExpr.Operator operator, Expr right) {
    return Syntax.compare(java.free(left), operator, java.free(right));
  }

  private Expression equal(Expr left, Expr right) {
    Type type = left.type();
    if (type instanceof Type.Scalar && isBoxed(left) && isBoxed(right)) {
      return Syntax.compare(
          Syntax.cast(type, java.free(left)), BinaryExpr.Operator.EQUALS, java.free(right));
    }
    return type instanceof Type.Scalar || type instanceof Type.Enumeration
        ? compare(left, BinaryExpr.Operator.EQUALS, right)
        : Syntax.call(java.free(left), "equals", java.typed(right));
  }

  private Expression junction(BinaryExpr.Operator operator, List<Expr> operands) {
    return Syntax.junction(operator, operands.stream().map(java::typed).toList());
  }

  private Expression index(Expr position) {
    return position instanceof Expr.IntLiteral literal && literal.value() > 0
        ? java.typed(new Expr.IntLiteral(literal.value() - 1))
        : Syntax.call("Tla", "index", java.typed(position));
  }

  /** Whether the Java has the type {@code int}. */
  private static boolean isInt(Expr expr) {
    if (expr instanceof Expr.If choice) {
      return isInt(choice.then()) && isInt(choice.otherwise());
    }
    return expr instanceof Expr.IntLiteral || applies(expr, Builtin.LENGTH);
  }

  /** Whether the Java is a Long or a Boolean, which {@code ==} would compare by identity. */
  private static boolean isBoxed(Expr expr) {
    if (expr instanceof Expr.If choice) {
      return isBoxed(choice.then()) && isBoxed(choice.otherwise());
    }
    return applies(expr, Builtin.INDEX);
  }

  private static boolean applies(Expr expr, Builtin operator) {
    return expr instanceof Expr.Apply apply && apply.operator() == operator;
  }
}
