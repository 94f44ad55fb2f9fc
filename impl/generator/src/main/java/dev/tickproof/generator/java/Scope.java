package dev.tickproof.generator.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.tickproof.checker.ir.Core;
import dev.tickproof.checker.ir.Expr;
import dev.tickproof.generator.eager.Positives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java names in reach inside one method, and the fields of its class that it has used. */
final class Scope {
  private final String module;
  private final Positives positives;
  private final Set<String> usedFields;
  private final Map<String, String> locals = new HashMap<>();

  Scope(Core core, Set<String> usedFields) {
    this.module = core.name();
    this.positives = new Positives(core);
    this.usedFields = usedFields;
  }

  boolean isPositive(Expr expr) {
    return positives.include(expr);
  }

  /** The Java name of a parameter or a LET, which gets a number if another has that name. */
  String local(String name) {
    String javaName = locals.get(name);
    if (javaName == null) {
      javaName = Names.member(name);
      for (int n = 2; locals.containsValue(javaName); n++) {
        javaName = Names.member(name) + n;
      }
      locals.put(name, javaName);
    }
    return javaName;
  }

  /** The field that holds a constant, or a core that this one extends. */
  Expression field(String name) {
    usedFields.add(name);
    String javaName = Names.member(name);
    return locals.containsValue(javaName) ? Syntax.ownField(javaName) : new NameExpr(javaName);
  }

  Expression call(Expr.Call call, List<Expression> arguments) {
    Expression owner = call.module().equals(module) ? null : field(call.module());
    return new MethodCallExpr(owner, Names.member(call.name()), new NodeList<>(arguments));
  }
}
