package dev.tickproof.checker.traps;

import static dev.tickproof.checker.traps.Marks.ANY;
import static dev.tickproof.checker.traps.Marks.NONE;

import dev.tickproof.checker.sany.SpecProblem;
import dev.tickproof.checker.traps.Marks.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * Follows function constructors to any EXCEPT, and function sets to any comparison, through
 * definitions, parameters, instances, fields and elements. A parameter carries the marks of all its
 * arguments at once, so the analysis may refuse a little too much.
 *
 * <p>TLC evaluates a state in full when it stores it. So a variable passes marks on only in the
 * step that sets it: primed in an action, unprimed in the initial predicate.
 */
final class ValueFlow {
  private final Tree tree;
  private final boolean initial;
  private final Map<SymbolNode, Marks> symbols = new HashMap<>();
  private final Map<SymbolNode, Marks> primedSymbols = new HashMap<>();
  private final Map<SymbolNode, Set<OpDefNode>> operatorArguments = new HashMap<>();
  private final Set<OpDefNode> visited = new HashSet<>();
  private final Set<SpecProblem> problems = new LinkedHashSet<>();
  private boolean changed;

  private ValueFlow(Tree tree, boolean initial) {
    this.tree = tree;
    this.initial = initial;
  }

  static Set<SpecProblem> problems(Tree tree, List<SemanticNode> formulas, boolean initial) {
    ValueFlow flow = new ValueFlow(tree, initial);
    do {
      flow.changed = false;
      flow.visited.clear();
      flow.problems.clear();
      formulas.forEach(flow::marks);
    } while (flow.changed);
    return flow.problems;
  }

  private Marks marks(SemanticNode node) {
    if (node instanceof OpApplNode call) {
      return application(call);
    } else if (node instanceof AtNode at) {
      Marks part = marks(at.getAtBase());
      for (SemanticNode step : at.getAtModifier().getArgs()) {
        part = part.at(step(step));
      }
      return part;
    } else if (node instanceof SubstInNode instance) {
      for (Subst substitution : instance.getSubsts()) {
        bind(substitution.getOp(), substitution.getExpr(), marks(substitution.getExpr()));
      }
      return marks(instance.getBody());
    }
    return union(Tree.children(node).stream().map(this::marks).toList());
  }

  private Marks application(OpApplNode call) {
    Marks bounds = bindQuantified(call);
    List<Marks> arguments =
        Arrays.stream(call.getArgs()).map(a -> a == null ? NONE : marks(a)).toList();
    Set<OpDefNode> targets = targets(call.getOperator());
    if (targets.isEmpty()) {
      return builtIn(call, arguments, bounds).or(symbols.getOrDefault(call.getOperator(), NONE));
    }
    Marks result = NONE;
    for (OpDefNode target : targets) {
      for (int i = 0; i < Math.min(target.getParams().length, arguments.size()); i++) {
        bind(target.getParams()[i], call.getArgs()[i], arguments.get(i));
      }
      result = result.or(result(target));
    }
    return result;
  }

  private Set<OpDefNode> targets(SymbolNode symbol) {
    Set<OpDefNode> targets = new LinkedHashSet<>(operatorArguments.getOrDefault(symbol, Set.of()));
    tree.definition(symbol).ifPresent(targets::add);
    return targets;
  }

  private Marks result(OpDefNode definition) {
    if (visited.add(definition)) {
      add(symbols, definition, marks(definition.getBody()));
    }
    return symbols.getOrDefault(definition, NONE);
  }

  private Marks builtIn(OpApplNode call, List<Marks> arguments, Marks bounds) {
    Marks first = arguments.isEmpty() ? NONE : arguments.get(0);
    Marks last = arguments.isEmpty() ? NONE : arguments.get(arguments.size() - 1);
    return switch (Tree.operator(call)) {
      case "$FcnConstructor", "$NonRecursiveFcnSpec", "$RecursiveFcnSpec" -> function(call, last);
      case "$SetOfFcns" -> made(Kind.FUNCTION_SET, call);
      case "$SetOfRcds", "$CartesianProd", "SUBSET" -> union(arguments);
      case "$IfThenElse", "$Case", "$Nop", "Print" -> union(arguments);
      case "$Pair" -> last;
      case "$RcdConstructor" -> record(call, arguments);
      case "$Tuple", "$SetEnumerate", "$SetOfAll", ":>" -> union(arguments).inside(ANY);
      case "$FcnApply", "$RcdSelect" -> first.at(step(call.getArgs()[1]));
      case "Head", "UNION" -> first.at(ANY);
      case "$BoundedChoose" -> bounds.at(ANY);
      case "$SubsetOf" -> bounds.parts();
      case "Append" -> first.parts().or(last.inside(ANY));
      case "TLCEval", "Tail", "SubSeq", "\\o", "@@", "\\union", "\\intersect", "\\" ->
          union(arguments).parts();
      case "SelectSeq", "SortSeq" -> tested(call, first);
      case "$Except" -> except(call, arguments);
      case "'" ->
          call.getArgs()[0] instanceof OpApplNode variable
              ? first.or(primedSymbols.getOrDefault(variable.getOperator(), NONE))
              : first;
      case "=" -> compared(call, first.or(last), last);
      case "/=" -> compared(call, first.or(last), NONE);
      case "\\in", "\\notin" -> compared(call, first, last.at(ANY));
      default -> NONE;
    };
  }

  private Marks function(OpApplNode call, Marks values) {
    Marks function = made(Kind.LAZY_FUNCTION, call).or(values.inside(ANY));
    FormalParamNode[] ownName = call.getUnbdedQuantSymbols();
    if (ownName != null) {
      Arrays.stream(ownName).forEach(name -> add(symbols, name, function));
    }
    return function;
  }

  private static Marks record(OpApplNode call, List<Marks> fields) {
    Marks record = NONE;
    for (int i = 0; i < fields.size(); i++) {
      record = record.or(fields.get(i).inside(step(((OpApplNode) call.getArgs()[i]).getArgs()[0])));
    }
    return record;
  }

  private Marks tested(OpApplNode call, Marks sequence) {
    for (OpDefNode test : targets(((OpArgNode) call.getArgs()[1]).getOp())) {
      Arrays.stream(test.getParams()).forEach(element -> add(symbols, element, sequence.at(ANY)));
      result(test);
    }
    return sequence.parts();
  }

  private Marks except(OpApplNode call, List<Marks> arguments) {
    Marks result = arguments.get(0);
    for (int i = 1; i < arguments.size(); i++) {
      OpApplNode path = (OpApplNode) ((OpApplNode) call.getArgs()[i]).getArgs()[0];
      List<String> steps = Arrays.stream(path.getArgs()).map(ValueFlow::step).toList();
      Marks passed = result;
      Marks put = arguments.get(i);
      for (int depth = 0; depth < steps.size(); depth++) {
        refuse(
            call,
            passed.whole().origins(Kind.LAZY_FUNCTION),
            "EXCEPT on the function constructor at ",
            ". TLC can lose the change. Wrap the constructor in TLCEval.");
        passed = passed.at(steps.get(depth));
        put = put.inside(steps.get(steps.size() - 1 - depth));
      }
      result = result.or(put);
    }
    return result;
  }

  /** A comparison, which also sets the variable on its left if that has no value yet. */
  private Marks compared(OpApplNode call, Marks operands, Marks assigned) {
    refuse(
        call,
        operands.origins(Kind.FUNCTION_SET),
        "This compares the function set at ",
        ". TLC can tell equal ones apart. Use \\subseteq both ways.");
    SemanticNode left = call.getArgs()[0];
    boolean primed = Tree.operator(left).equals("'");
    if ((primed ? ((OpApplNode) left).getArgs()[0] : left) instanceof OpApplNode variable
        && variable.getOperator().getKind() == ASTConstants.VariableDeclKind
        && (primed || initial)) {
      add(primed ? primedSymbols : symbols, variable.getOperator(), assigned);
    }
    return NONE;
  }

  /** Gives each bound name the marks of its set's elements, and returns those of the sets. */
  private Marks bindQuantified(OpApplNode call) {
    List<Marks> sets = new ArrayList<>();
    for (int i = 0;
        call.getBdedQuantBounds() != null && i < call.getBdedQuantBounds().length;
        i++) {
      sets.add(marks(call.getBdedQuantBounds()[i]));
      Marks element = sets.get(i).at(ANY);
      for (FormalParamNode name : call.getBdedQuantSymbolLists()[i]) {
        add(symbols, name, call.isBdedQuantATuple()[i] ? element.at(ANY) : element);
      }
    }
    return union(sets);
  }

  private void bind(SymbolNode name, SemanticNode argument, Marks marks) {
    add(symbols, name, marks);
    if (argument instanceof OpArgNode operator) {
      Set<OpDefNode> targets = targets(operator.getOp());
      changed |=
          operatorArguments.computeIfAbsent(name, n -> new LinkedHashSet<>()).addAll(targets);
    }
  }

  private void add(Map<SymbolNode, Marks> known, SymbolNode symbol, Marks marks) {
    Marks before = known.getOrDefault(symbol, NONE);
    if (!before.all().containsAll(marks.all())) {
      known.put(symbol, before.or(marks));
      changed = true;
    }
  }

  private void refuse(OpApplNode call, List<String> origins, String what, String remedy) {
    if (!origins.isEmpty()) {
      problems.add(SpecProblem.at(call, what + String.join(", ", origins) + remedy));
    }
  }

  private static Marks made(Kind kind, SemanticNode node) {
    return Marks.of(kind, node.getLocation().source() + ".tla:" + node.getLocation().beginLine());
  }

  private static String step(SemanticNode selector) {
    return selector instanceof StringNode field ? field.getRep().toString() : ANY;
  }

  private static Marks union(List<Marks> marks) {
    return marks.stream().reduce(NONE, Marks::or);
  }
}
