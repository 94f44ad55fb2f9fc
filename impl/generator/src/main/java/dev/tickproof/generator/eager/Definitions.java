package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Builtin;
import dev.tickproof.checker.ir.Expr;
import dev.tickproof.checker.ir.Origin;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The LET definitions of one body, lifted out of it under distinct names, and what follows from
 * them for the expressions that use them.
 */
final class Definitions {
  record Definition(String name, Expr value, Origin origin) {}

  private final EagerForm form;
  private final Positives positives;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Definition> byName = new LinkedHashMap<>();

  Definitions(EagerForm form, Positives positives, List<Expr.Local> parameters) {
    this.form = form;
    this.positives = positives;
    parameters.forEach(parameter -> taken.add(parameter.name()));
  }

  Expr.Local add(String name, Expr value, Origin origin) {
    String distinct = name;
    for (int n = 2; !taken.add(distinct); n++) {
      distinct = name + n;
    }
    byName.put(distinct, new Definition(distinct, value, origin));
    return new Expr.Local(distinct, value.type());
  }

  /** Each comes after those that it uses. */
  List<Definition> all() {
    return List.copyOf(byName.values());
  }

  private Optional<Expr> valueOf(Expr expr) {
    return expr instanceof Expr.Local local
        ? Optional.ofNullable(byName.get(local.name())).map(Definition::value)
        : Optional.empty();
  }

  private List<Expr> parts(Expr expr) {
    return valueOf(expr).map(List::of).orElseGet(expr::operands);
  }

  /** Puts each definition in the place of its name, except those to keep. */
  Expr expand(Expr expr, Set<String> keep) {
    if (expr instanceof Expr.Local local && keep.contains(local.name())) {
      return expr;
    }
    return valueOf(expr)
        .map(value -> expand(value, keep))
        .orElseGet(() -> expr.map(operand -> expand(operand, keep)));
  }

  Risk risk(Expr expr) {
    Risk own = Risk.NONE;
    if (expr instanceof Expr.Apply apply) {
      own = Risk.of(apply, positives);
    } else if (expr instanceof Expr.Call call) {
      own = form.summary(call).risk();
    } else if (expr instanceof Expr.NoArm) {
      own = Risk.GUARDED;
    }
    return parts(expr).stream().map(this::risk).reduce(own, Risk::or);
  }

  /** The names that evaluating the expression may use. */
  Set<String> mentioned(Expr expr) {
    Set<String> names = ownName(expr);
    parts(expr).forEach(part -> names.addAll(mentioned(part)));
    return names;
  }

  /** The names that are used whenever the expression has a value. */
  Set<String> certain(Expr expr, boolean lazyArguments) {
    Set<String> names = ownName(expr);
    for (Expr part : certainParts(expr, lazyArguments)) {
      names.addAll(certain(part, lazyArguments));
    }
    if (expr instanceof Expr.If choice) {
      Set<String> inBoth = certain(choice.then(), lazyArguments);
      if (!(choice.otherwise() instanceof Expr.NoArm)) {
        inBoth.retainAll(certain(choice.otherwise(), lazyArguments));
      }
      names.addAll(inBoth);
    }
    return names;
  }

  private List<Expr> certainParts(Expr expr, boolean lazyArguments) {
    if (expr instanceof Expr.If
        || (expr instanceof Expr.Apply apply
            && (apply.operator() == Builtin.AND || apply.operator() == Builtin.OR))) {
      return expr.operands().subList(0, 1);
    }
    if (expr instanceof Expr.Call call && lazyArguments) {
      return IntStream.range(0, call.arguments().size())
          .filter(form.summary(call).alwaysUses()::get)
          .mapToObj(call.arguments()::get)
          .toList();
    }
    return parts(expr);
  }

  private static Set<String> ownName(Expr expr) {
    return new HashSet<>(expr instanceof Expr.Local local ? Set.of(local.name()) : Set.of());
  }
}
