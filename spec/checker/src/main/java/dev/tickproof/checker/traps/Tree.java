package dev.tickproof.checker.traps;

import dev.tickproof.checker.library.SpecLibrary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/** A parsed root module as TLC will see it, with the model's overrides in force. */
final class Tree {
  private static final Set<String> STANDARD_MODULES =
      Set.of("Naturals", "Integers", "Reals", "Sequences", "FiniteSets", "Bags", "TLC");

  private final ModuleNode root;
  private final SpecLibrary library;
  private final Map<String, String> overrides;
  private final Map<String, OpDefNode> definitions = new LinkedHashMap<>();

  Tree(ModuleNode root, SpecLibrary library, Map<String, String> overrides) {
    this.root = root;
    this.library = library;
    this.overrides = overrides;
    for (OpDefNode definition : root.getOpDefs()) {
      definitions.put(definition.getName().toString(), definition);
    }
  }

  Set<String> names() {
    return definitions.keySet();
  }

  Optional<OpDefNode> definition(String name) {
    return Optional.ofNullable(definitions.get(overrides.getOrDefault(name, name)));
  }

  /** The definition behind a symbol, unless TLC evaluates the symbol by its own Java. */
  Optional<OpDefNode> definition(SymbolNode symbol) {
    String name = symbol.getName().toString();
    if (overrides.containsKey(name)) {
      return definition(name);
    }
    return symbol instanceof OpDefNode definition && isOwn(definition)
        ? Optional.of(definition)
        : Optional.empty();
  }

  private boolean isOwn(OpDefNode definition) {
    if (definition.getBody() == null) {
      return false;
    }
    String module = original(definition).getLocation().source();
    return library.has(module) || !STANDARD_MODULES.contains(module);
  }

  /** The body of every definition and assumption that the root module sees. */
  List<SemanticNode> formulas() {
    List<SemanticNode> formulas = new ArrayList<>();
    definitions.values().stream().filter(this::isOwn).forEach(own -> formulas.add(own.getBody()));
    Arrays.stream(root.getAssumptions())
        .forEach(assumption -> formulas.add(assumption.getAssume()));
    return formulas;
  }

  /** Every node of those formulas and of all that they use, once each. */
  List<SemanticNode> nodes() {
    Set<SemanticNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<SemanticNode> nodes = new ArrayList<>();
    Deque<SemanticNode> open = new ArrayDeque<>(formulas());
    while (!open.isEmpty()) {
      SemanticNode node = open.pop();
      if (seen.add(node)) {
        nodes.add(node);
        open.addAll(children(node));
        symbol(node).flatMap(this::definition).ifPresent(used -> open.add(used.getBody()));
      }
    }
    return nodes;
  }

  /** What a node comes to, past labels, LET, INSTANCE and names without arguments. */
  SemanticNode unfold(SemanticNode node) {
    SemanticNode inner = bare(node);
    if (inner instanceof OpApplNode call && call.getArgs().length == 0) {
      return definition(call.getOperator())
          .filter(definition -> !definition.getInRecursive())
          .map(definition -> unfold(definition.getBody()))
          .orElse(inner);
    }
    return inner;
  }

  private static SemanticNode bare(SemanticNode node) {
    if (node instanceof SubstInNode instance) {
      return bare(instance.getBody());
    } else if (node instanceof LetInNode let) {
      return bare(let.getBody());
    } else if (node instanceof LabelNode label) {
      return bare(label.getBody());
    }
    return node;
  }

  /** A node's parts. Those of a LET are its body alone: its definitions count where used. */
  static List<SemanticNode> children(SemanticNode node) {
    if (node instanceof LetInNode let) {
      return List.of(let.getBody());
    }
    SemanticNode[] children = node.getChildren();
    return children == null ? List.of() : Arrays.stream(children).filter(Objects::nonNull).toList();
  }

  /** The name of the operator that a node applies, without any instance prefix; else empty. */
  static String operator(SemanticNode node) {
    if (node instanceof OpApplNode call) {
      SymbolNode symbol = call.getOperator();
      return (symbol instanceof OpDefNode defined ? original(defined) : symbol)
          .getName()
          .toString();
    }
    return "";
  }

  private static Optional<SymbolNode> symbol(SemanticNode node) {
    if (node instanceof OpApplNode call) {
      return Optional.of(call.getOperator());
    }
    return node instanceof OpArgNode argument ? Optional.of(argument.getOp()) : Optional.empty();
  }

  private static OpDefNode original(OpDefNode definition) {
    OpDefNode source = definition.getSource();
    return source == null || source.equals(definition) ? definition : original(source);
  }
}
