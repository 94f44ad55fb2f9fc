package dev.tickproof.checker.ir;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tla2sany.semantic.SemanticNode;

/** The typedefs that one module can see, and the rules that relate types. */
final class Types {
  private final Map<String, Type.Named> visible = new LinkedHashMap<>();
  private final Set<String> refused;

  /** Uses of the {@code refused} typedefs are dropped without a further message. */
  Types(Set<String> refused) {
    this.refused = refused;
  }

  void add(Type.Named type) {
    visible.put(type.name(), type);
  }

  boolean isTypedef(String name) {
    return visible.containsKey(name) || refused.contains(name);
  }

  Type.Named named(String name, SemanticNode use) {
    Type.Named type = visible.get(name);
    if (type != null) {
      return type;
    }
    throw refused.contains(name)
        ? Refusal.alreadyReported()
        : Refusal.at(
            use,
            "\"" + name + "\" is not a type. Use Int, Bool, Seq(T) or the name of a @typedef.");
  }

  <T extends Type.Named> Stream<T> all(Class<T> sort) {
    return visible.values().stream().filter(sort::isInstance).map(sort::cast);
  }

  /** The one type that holds the values of all these, if there is exactly one. */
  Optional<Type> common(List<Type> types) {
    if (types.stream().distinct().count() == 1) {
      return Optional.of(types.get(0));
    }
    if (types.stream().allMatch(Type.Seq.class::isInstance)) {
      return common(types.stream().map(seq -> ((Type.Seq) seq).element()).toList())
          .map(Type.Seq::new);
    }
    List<Type.Variant> unions =
        all(Type.Variant.class)
            .filter(union -> types.stream().allMatch(t -> t.equals(union) || isMember(t, union)))
            .toList();
    return unions.size() == 1 ? Optional.of(unions.get(0)) : Optional.empty();
  }

  /** The expression as a value of the expected type. */
  static Expr convert(Expr value, Type expected, SemanticNode node) {
    Type found = value.type();
    if (found.equals(expected)) {
      return value;
    }
    if (isMember(found, expected)
        || (found instanceof Type.Seq from
            && expected instanceof Type.Seq to
            && isMember(from.element(), to.element()))) {
      return new Expr.Widen(value, expected);
    }
    throw mismatch(node, expected, found);
  }

  static Refusal mismatch(SemanticNode node, Object expected, Object found) {
    return Refusal.at(node, "Expected " + expected + ", but found " + found + ".");
  }

  private static boolean isMember(Type type, Type union) {
    return type instanceof Type.Struct struct
        && union instanceof Type.Variant variant
        && variant.members().contains(struct);
  }
}
