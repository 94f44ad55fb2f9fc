package dev.tickproof.checker.traps;

import dev.tickproof.checker.sany.SpecProblem;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/**
 * Finds an operator that is passed as an argument and reads a primed variable, itself or through a
 * parameter. Under ENABLED, and so under fairness, TLC can hand it another variable's value.
 */
final class PrimedLambdas {
  private static final String CAUSE =
      "A primed variable in a LAMBDA or operator argument. TLC can give it the wrong value."
          + " Bind the value first: \\E v \\in {x'} : ...";

  private final Tree tree;
  private final Set<SymbolNode> primedParameters = new HashSet<>();

  private PrimedLambdas(Tree tree) {
    this.tree = tree;
  }

  static List<SpecProblem> problems(Tree tree) {
    PrimedLambdas search = new PrimedLambdas(tree);
    List<SemanticNode> nodes = tree.nodes();
    int known;
    do {
      known = search.primedParameters.size();
      nodes.forEach(search::notePrimedParameters);
    } while (search.primedParameters.size() > known);
    return nodes.stream()
        .filter(search::isPrimedLambda)
        .map(node -> SpecProblem.at(node, CAUSE))
        .toList();
  }

  private void notePrimedParameters(SemanticNode node) {
    if (node instanceof OpApplNode call) {
      tree.definition(call.getOperator()).ifPresent(target -> notePrimedParameters(call, target));
    }
  }

  private void notePrimedParameters(OpApplNode call, OpDefNode target) {
    for (int i = 0; i < Math.min(call.getArgs().length, target.getParams().length); i++) {
      if (isPrimed(call.getArgs()[i])) {
        primedParameters.add(target.getParams()[i]);
      }
    }
  }

  private boolean isPrimedLambda(SemanticNode node) {
    return node instanceof OpArgNode argument
        && tree.definition(argument.getOp())
            .filter(lambda -> isPrimed(lambda.getBody()))
            .isPresent();
  }

  private boolean isPrimed(LevelNode expression) {
    return expression.getLevel() == LevelConstants.ActionLevel
        || !Collections.disjoint(expression.getLevelParams(), primedParameters);
  }
}
