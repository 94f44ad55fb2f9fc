package dev.tickproof.generator.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import dev.tickproof.checker.ir.Type;
import java.util.List;
import java.util.Map;

/** Builds pieces of Java, with parentheses only where they are needed. */
final class Syntax {
  private static final int CONDITIONAL = 1;
  private static final int COMPARISON = 4;
  private static final int PREFIX = 5;
  private static final int PRIMARY = 6;

  private static final Map<BinaryExpr.Operator, BinaryExpr.Operator> OPPOSITES =
      Map.of(
          BinaryExpr.Operator.EQUALS, BinaryExpr.Operator.NOT_EQUALS,
          BinaryExpr.Operator.NOT_EQUALS, BinaryExpr.Operator.EQUALS,
          BinaryExpr.Operator.LESS, BinaryExpr.Operator.GREATER_EQUALS,
          BinaryExpr.Operator.LESS_EQUALS, BinaryExpr.Operator.GREATER,
          BinaryExpr.Operator.GREATER, BinaryExpr.Operator.LESS_EQUALS,
          BinaryExpr.Operator.GREATER_EQUALS, BinaryExpr.Operator.LESS);

  private Syntax() {}

  static com.github.javaparser.ast.type.Type type(Type type) {
    if (type == Type.Scalar.INT) {
      return PrimitiveType.longType();
    }
    return type == Type.Scalar.BOOL ? PrimitiveType.booleanType() : boxed(type);
  }

  static ClassOrInterfaceType boxed(Type type) {
    if (type instanceof Type.Seq seq) {
      return named("List").setTypeArguments(boxed(seq.element()));
    }
    if (type instanceof Type.Named typedef) {
      return named(typedef.name());
    }
    return named(type == Type.Scalar.INT ? "Long" : "Boolean");
  }

  static ClassOrInterfaceType named(String name) {
    return new ClassOrInterfaceType(null, name);
  }

  static MethodCallExpr call(Expression receiver, String method, Expression... arguments) {
    return new MethodCallExpr(atLeast(PRIMARY, receiver), method, new NodeList<>(arguments));
  }

  static MethodCallExpr call(String owner, String method, Expression... arguments) {
    return call(new NameExpr(owner), method, arguments);
  }

  static Expression create(String type, List<? extends Expression> arguments) {
    return new ObjectCreationExpr(null, named(type), new NodeList<>(List.copyOf(arguments)));
  }

  static Expression string(String text) {
    return new StringLiteralExpr().setString(text);
  }

  static Statement raise(String exception, String message) {
    return new ThrowStmt(create(exception, List.of(string(message))));
  }

  static Expression ownField(String name) {
    return new FieldAccessExpr(new ThisExpr(), name);
  }

  static Expression assign(Expression target, Expression value) {
    return new AssignExpr(target, value, AssignExpr.Operator.ASSIGN);
  }

  static Expression cast(Type type, Expression value) {
    return new CastExpr(type(type), atLeast(PREFIX, value));
  }

  static Expression not(Expression value) {
    if (value instanceof BinaryExpr test && OPPOSITES.containsKey(test.getOperator())) {
      return test.setOperator(OPPOSITES.get(test.getOperator()));
    }
    return new UnaryExpr(atLeast(PREFIX, value), UnaryExpr.Operator.LOGICAL_COMPLEMENT);
  }

  static Expression compare(Expression left, BinaryExpr.Operator operator, Expression right) {
    return new BinaryExpr(atLeast(PREFIX, left), atLeast(PREFIX, right), operator);
  }

  /** A chain of one logical operator. Mixed ones get parentheses, for the reader's sake. */
  static Expression junction(BinaryExpr.Operator operator, List<Expression> operands) {
    return operands.stream()
        .map(operand -> atLeast(COMPARISON, operand))
        .reduce((left, right) -> new BinaryExpr(left, right, operator))
        .orElseThrow();
  }

  static Expression conditional(Expression condition, Expression then, Expression otherwise) {
    return new ConditionalExpr(
        atLeast(CONDITIONAL + 1, condition), atLeast(CONDITIONAL + 1, then), otherwise);
  }

  private static Expression atLeast(int precedence, Expression value) {
    return precedence(value) < precedence ? new EnclosedExpr(value) : value;
  }

  private static int precedence(Expression value) {
    if (value instanceof BinaryExpr binary) {
      return switch (binary.getOperator()) {
        case OR, AND -> COMPARISON - 1;
        default -> COMPARISON;
      };
    }
    if (value instanceof ConditionalExpr) {
      return CONDITIONAL;
    }
    return value instanceof UnaryExpr || value instanceof CastExpr ? PREFIX : PRIMARY;
  }
}
