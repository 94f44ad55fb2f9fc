package dev.tickproof.generator.java;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.tickproof.checker.ir.Builtin;
import dev.tickproof.checker.ir.Expr;
import dev.tickproof.checker.ir.Type;

/** Translates expressions that hold no LET. */
final class Expressions {
  /** What the surrounding Java tells the compiler about an expression's type. */
  enum Place {
    /** It converts to a known type, as for an argument of a plain method. */
    TYPED,
    /** Nothing, as for a receiver: the expression must have its IR type on its own. */
    FREE
  }

  private final Scope scope;
  private final Builtins builtins;

  Expressions(Scope scope) {
    this.scope = scope;
    this.builtins = new Builtins(this, scope);
  }

  Expression typed(Expr expr) {
    return translate(expr, Place.TYPED, false);
  }

  Expression free(Expr expr) {
    return translate(expr, Place.FREE, false);
  }

  /** For where an {@code int} would pick a 32-bit overload, or be boxed as an Integer. */
  Expression wide(Expr expr) {
    return translate(expr, Place.TYPED, true);
  }

  private Expression translate(Expr expr, Place place, boolean wide) {
    if (expr instanceof Expr.IntLiteral number) {
      String digits = Long.toString(number.value());
      return wide ? new LongLiteralExpr(digits + "L") : new IntegerLiteralExpr(digits);
    }
    if (expr instanceof Expr.If choice) {
      return Syntax.conditional(
          typed(choice.condition()),
          translate(choice.then(), place, wide),
          translate(choice.otherwise(), place, wide));
    }
    if (expr instanceof Expr.Apply apply) {
      Expression value = builtins.translate(apply);
      return wide && apply.operator() == Builtin.LENGTH ? Syntax.cast(apply.type(), value) : value;
    }
    if (expr instanceof Expr.SeqLiteral sequence) {
      return sequence(sequence, place);
    }
    if (expr instanceof Expr.Widen widen) {
      return widen(widen, place);
    }
    return expr instanceof Expr.NoArm noArm ? noArm(noArm) : plain(expr);
  }

  private Expression plain(Expr expr) {
    if (expr instanceof Expr.BoolLiteral truth) {
      return new BooleanLiteralExpr(truth.value());
    }
    if (expr instanceof Expr.EnumLiteral string) {
      return new FieldAccessExpr(
          new NameExpr(string.type().name()), Names.constant(string.value()));
    }
    if (expr instanceof Expr.Local local) {
      return new NameExpr(scope.local(local.name()));
    }
    if (expr instanceof Expr.Constant constant) {
      return scope.field(constant.name());
    }
    if (expr instanceof Expr.Call call) {
      return scope.call(call, call.arguments().stream().map(this::typed).toList());
    }
    if (expr instanceof Expr.StructLiteral struct) {
      return Syntax.create(
          struct.type().name(), struct.values().stream().map(this::typed).toList());
    }
    if (expr instanceof Expr.Select select) {
      return Syntax.call(free(select.struct()), Names.member(select.field().name()));
    }
    if (expr instanceof Expr.Update update) {
      return Syntax.call(
          free(update.struct()), Names.wither(update.field()), typed(update.value()));
    }
    throw new IllegalArgumentException("Not in eager form: " + expr);
  }

  private Expression sequence(Expr.SeqLiteral sequence, Place place) {
    Type element = sequence.type().element();
    MethodCallExpr list =
        Syntax.call(
            "List", "of", sequence.elements().stream().map(this::wide).toArray(Expression[]::new));
    boolean evident =
        !sequence.elements().isEmpty()
            && !(element instanceof Type.Variant || element instanceof Type.Seq);
    return place == Place.TYPED || evident ? list : list.setTypeArguments(Syntax.boxed(element));
  }

  private Expression widen(Expr.Widen widen, Place place) {
    if (widen.type() instanceof Type.Seq seq) {
      return Syntax.call("List", "copyOf", free(widen.value()))
          .setTypeArguments(Syntax.boxed(seq.element()));
    }
    Expression member = free(widen.value());
    return place == Place.TYPED ? member : Syntax.cast(widen.type(), member);
  }

  private static Expression noArm(Expr.NoArm noArm) {
    Expression failure =
        Syntax.call("Tla", "noArm", Syntax.string(noArmMessage(noArm)))
            .setTypeArguments(Syntax.boxed(noArm.type()));
    return noArm.type() instanceof Type.Scalar ? Syntax.cast(noArm.type(), failure) : failure;
  }

  static String noArmMessage(Expr.NoArm noArm) {
    return noArm.origin().place() + ": no arm of the CASE matches";
  }
}
