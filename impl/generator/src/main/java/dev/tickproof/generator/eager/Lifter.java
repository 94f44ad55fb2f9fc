package dev.tickproof.generator.eager;

import dev.tickproof.checker.ir.Core;
import dev.tickproof.checker.ir.Expr;
import dev.tickproof.checker.ir.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lifts the LETs out of one body, and opens the calls that an eager language cannot make. */
final class Lifter {
  private final EagerForm form;
  private final String module;
  private final Definitions definitions;

  Lifter(EagerForm form, String module, Definitions definitions) {
    this.form = form;
    this.module = module;
    this.definitions = definitions;
  }

  Expr lift(Expr expr, Map<String, Expr> scope) {
    if (expr instanceof Expr.Local local) {
      return scope.getOrDefault(local.name(), local);
    }
    if (expr instanceof Expr.Let let) {
      Map<String, Expr> inner = new HashMap<>(scope);
      inner.put(let.name(), definitions.add(let.name(), lift(let.value(), scope), let.origin()));
      return lift(let.body(), inner);
    }
    Expr lifted = expr.map(operand -> lift(operand, scope));
    return lifted instanceof Expr.Call call && mustOpen(call) ? open(call) : lifted;
  }

  private boolean mustOpen(Expr.Call call) {
    // Only an opened call can bring another module's LOCAL operator here.
    if (form.operator(call).local() && !call.module().equals(module)) {
      return true;
    }
    List<Boolean> alwaysUses = form.summary(call).alwaysUses();
    return IntStream.range(0, alwaysUses.size())
        .anyMatch(
            i -> !alwaysUses.get(i) && definitions.risk(call.arguments().get(i)) == Risk.GUARDED);
  }

  /** The callee's body, with its parameters as LET definitions. */
  private Expr open(Expr.Call call) {
    Core.Operator callee = form.operator(call);
    Origin origin = new Origin(module, call.line(), 1, "");
    Map<String, Expr> scope = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      String name = callee.parameters().get(i).name();
      Expr argument = call.arguments().get(i);
      boolean simple = argument.operands().isEmpty();
      scope.put(name, simple ? argument : definitions.add(name, argument, origin));
    }
    return lift(callee.body(), scope);
  }
}
