package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Core;
import dev.tickproof.checker.ir.Cores;
import dev.tickproof.checker.ir.Expr;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a body so that it can be evaluated eagerly. TLC evaluates a LET or an argument only when
 * it is used, so a spec may name {@code s[i]} before it tests {@code i}.
 *
 * <p>A LET sinks to the outermost branch that is certain to use it, and is otherwise copied to its
 * uses. A call is replaced by the callee's body if it passes an argument that may fail to a
 * parameter that may go unused.
 */
public final class EagerForm {
  /** What a caller needs to know of an operator, and of each of its parameters. */
  record Summary(Risk risk, List<Boolean> alwaysUses) {}

  private record Lifted(Definitions definitions, Expr body) {}

  private final Cores cores;
  private final IdentityHashMap<Core.Operator, Summary> summaries = new IdentityHashMap<>();

  public EagerForm(Cores cores) {
    this.cores = cores;
  }

  /** The body with LETs only at its top, or at the top of a branch of the IFs there. */
  public Expr of(Core.Operator operator) {
    Lifted lifted = lift(operator.body(), operator.parameters(), operator.origin().module());
    return place(lifted.body(), lifted.definitions(), Set.of());
  }

  /** The condition without any LET, for its own core or one that extends it. */
  public Expr of(Core.Assumption assumption, Core checker) {
    Lifted lifted = lift(assumption.condition(), List.of(), checker.name());
    return lifted.definitions().expand(lifted.body(), Set.of());
  }

  private Lifted lift(Expr body, List<Expr.Local> parameters, String module) {
    Definitions definitions = new Definitions(this, new Positives(cores.core(module)), parameters);
    return new Lifted(definitions, new Lifter(this, module, definitions).lift(body, Map.of()));
  }

  private static Expr place(Expr expr, Definitions definitions, Set<String> outer) {
    Set<String> certain = definitions.certain(expr, false);
    Set<String> mentioned =
        definitions.mentioned(expr instanceof Expr.If choice ? choice.condition() : expr);
    List<Definitions.Definition> here =
        definitions.all().stream()
            .filter(one -> !outer.contains(one.name()))
            .filter(
                one ->
                    certain.contains(one.name())
                        || (mentioned.contains(one.name())
                            && definitions.risk(one.value()) == Risk.NONE))
            .toList();
    Set<String> declared = new HashSet<>(outer);
    here.forEach(one -> declared.add(one.name()));
    Expr result =
        expr instanceof Expr.If choice
            ? new Expr.If(
                definitions.expand(choice.condition(), declared),
                place(choice.then(), definitions, declared),
                place(choice.otherwise(), definitions, declared))
            : definitions.expand(expr, declared);
    for (int i = here.size() - 1; i >= 0; i--) {
      Definitions.Definition one = here.get(i);
      result =
          new Expr.Let(one.name(), definitions.expand(one.value(), declared), result, one.origin());
    }
    return result;
  }

  Core.Operator operator(Expr.Call call) {
    return cores.operator(call);
  }

  Summary summary(Expr.Call call) {
    Core.Operator operator = operator(call);
    Summary summary = summaries.get(operator);
    if (summary == null) {
      Lifted lifted = lift(operator.body(), operator.parameters(), operator.origin().module());
      Set<String> certain = lifted.definitions().certain(lifted.body(), true);
      summary =
          new Summary(
              lifted.definitions().risk(lifted.body()),
              operator.parameters().stream().map(one -> certain.contains(one.name())).toList());
      summaries.put(operator, summary);
    }
    return summary;
  }
}
