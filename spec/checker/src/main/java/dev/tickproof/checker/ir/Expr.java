package dev.tickproof.checker.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A typed expression. Operands have exactly the type that their place requires: a conversion is
 * always an explicit {@link Widen}. As in TLC, a LET or an argument is evaluated only when used.
 */
public sealed interface Expr {

  Type type();

  /** This expression with each direct operand replaced, in the order of evaluation. */
  default Expr map(UnaryOperator<Expr> change) {
    return this;
  }

  /** The direct operands, in the order of evaluation. */
  default List<Expr> operands() {
    List<Expr> operands = new ArrayList<>();
    map(
        operand -> {
          operands.add(operand);
          return operand;
        });
    return operands;
  }

  /** A whole number. */
  record IntLiteral(long value) implements Expr {
    @Override
    public Type type() {
      return Type.Scalar.INT;
    }
  }

  /** TRUE or FALSE. */
  record BoolLiteral(boolean value) implements Expr {
    @Override
    public Type type() {
      return Type.Scalar.BOOL;
    }
  }

  /** A string. */
  record EnumLiteral(String value, Type.Enumeration type) implements Expr {}

  /** A parameter, or a name bound by the nearest enclosing {@link Let} of that name. */
  record Local(String name, Type type) implements Expr {}

  /** A CONSTANT of this core, or of one that it extends. */
  record Constant(String name, Type type) implements Expr {}

  /** A CASE in which no arm matched. It has no value. */
  record NoArm(Origin origin, Type type) implements Expr {}

  /** A use of an operator, with the module that defines it. */
  record Call(String module, String name, List<Expr> arguments, Type type, int line)
      implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Call(module, name, arguments.stream().map(change).toList(), type, line);
    }
  }

  /** A use of a built-in operator. */
  record Apply(Builtin operator, List<Expr> arguments, Type type, int line) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Apply(operator, arguments.stream().map(change).toList(), type, line);
    }
  }

  /** An IF, or one arm of a CASE with the later arms as its alternative. */
  record If(Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public Type type() {
      return then.type();
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new If(change.apply(condition), change.apply(then), change.apply(otherwise));
    }
  }

  /** One LET definition, and the expression in which it is known. */
  record Let(String name, Expr value, Expr body, Origin origin) implements Expr {
    @Override
    public Type type() {
      return body.type();
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Let(name, change.apply(value), change.apply(body), origin);
    }
  }

  /** A record, with its values in the order of the type's fields. */
  record StructLiteral(List<Expr> values, Type.Struct type) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new StructLiteral(values.stream().map(change).toList(), type);
    }
  }

  /** One field of a record. */
  record Select(Expr struct, Type.Field field) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Select(change.apply(struct), field);
    }
  }

  /** A record with one field replaced. EXCEPT becomes a chain of these. */
  record Update(Expr struct, Type.Field field, Expr value) implements Expr {
    @Override
    public Type type() {
      return struct.type();
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Update(change.apply(struct), field, change.apply(value));
    }
  }

  /** A sequence. */
  record SeqLiteral(List<Expr> elements, Type.Seq type) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new SeqLiteral(elements.stream().map(change).toList(), type);
    }
  }

  /** A member as a value of its variant, or a sequence of members as one of the variant. */
  record Widen(Expr value, Type type) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Widen(change.apply(value), type);
    }
  }
}
