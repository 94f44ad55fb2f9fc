package dev.tickproof.checker.traps;

import dev.tickproof.checker.sany.SpecProblem;
import java.util.Arrays;
import java.util.List;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/**
 * What TLC will make of a definition that is named as a specification or property.
 *
 * @param place where it is defined; the cause is empty
 * @param liveness whether it takes more than the search for safety to check it
 * @param strongFairness how many conjuncts double the size of the liveness problem
 */
record Formula(SpecProblem place, boolean temporal, boolean liveness, long strongFairness) {
  /** Stands for a count that depends on more than the text. */
  static final long UNCOUNTABLE = 1_000_000;

  static Formula of(Tree tree, OpDefNode definition) {
    SemanticNode body = definition.getBody();
    return new Formula(
        SpecProblem.at(definition, ""),
        isTemporal(body),
        conjuncts(tree, body).stream().anyMatch(conjunct -> isLiveness(tree, conjunct)),
        strongFairness(tree, body));
  }

  SpecProblem problem(String cause) {
    return new SpecProblem(place.file(), place.line(), place.column(), cause);
  }

  /** The conjuncts of a specification that speak of its first state alone. */
  static List<SemanticNode> initialPredicates(Tree tree, OpDefNode specification) {
    return conjuncts(tree, specification.getBody()).stream()
        .filter(part -> !isTemporal(part))
        .toList();
  }

  private static List<SemanticNode> conjuncts(Tree tree, SemanticNode formula) {
    SemanticNode node = tree.unfold(formula);
    if (isTemporal(node) && List.of("$ConjList", "\\land").contains(Tree.operator(node))) {
      return Tree.children(node).stream().flatMap(part -> conjuncts(tree, part).stream()).toList();
    }
    return List.of(node);
  }

  /** Anything temporal but {@code [][A]_v} and {@code []P}. */
  private static boolean isLiveness(Tree tree, SemanticNode conjunct) {
    if (Tree.operator(conjunct).equals("[]")) {
      return isTemporal(tree.unfold(Tree.children(conjunct).get(0)));
    }
    return isTemporal(conjunct);
  }

  private static long strongFairness(Tree tree, SemanticNode formula) {
    if (!(tree.unfold(formula) instanceof OpApplNode call) || !isTemporal(call)) {
      return 0;
    }
    long count = Tree.children(call).stream().mapToLong(part -> strongFairness(tree, part)).sum();
    count +=
        tree.definition(call.getOperator())
            .map(used -> used.getInRecursive() ? UNCOUNTABLE : strongFairness(tree, used.getBody()))
            .orElse(isChoice(call) ? 1L : 0L);
    for (int i = 0;
        call.getBdedQuantBounds() != null && i < call.getBdedQuantBounds().length;
        i++) {
      for (int name = 0; name < call.getBdedQuantSymbolLists()[i].length; name++) {
        count = Math.min(UNCOUNTABLE, count * size(tree, call.getBdedQuantBounds()[i]));
      }
    }
    return Math.min(UNCOUNTABLE, count);
  }

  /** Strong fairness, or a choice between temporal formulas, which is the same to TLC. */
  private static boolean isChoice(OpApplNode call) {
    return Tree.operator(call).equals("$SF")
        || (List.of("$DisjList", "\\lor", "=>").contains(Tree.operator(call))
            && Arrays.stream(call.getArgs()).filter(Formula::isTemporal).count() > 1);
  }

  private static long size(Tree tree, SemanticNode bound) {
    SemanticNode set = tree.unfold(bound);
    List<SemanticNode> parts = Tree.children(set);
    if (Tree.operator(set).equals("$SetEnumerate")) {
      return parts.size();
    }
    if (Tree.operator(set).equals("..")
        && tree.unfold(parts.get(0)) instanceof NumeralNode low
        && tree.unfold(parts.get(1)) instanceof NumeralNode high) {
      return Math.max(0, high.val() - low.val() + 1L);
    }
    return UNCOUNTABLE;
  }

  private static boolean isTemporal(SemanticNode node) {
    return node instanceof LevelNode formula && formula.getLevel() == LevelConstants.TemporalLevel;
  }
}
