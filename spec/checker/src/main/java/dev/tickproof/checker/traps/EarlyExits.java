package dev.tickproof.checker.traps;

import dev.tickproof.checker.sany.SpecProblem;
import java.util.List;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/** Finds a TLCSet that may steer TLC: after {@code TLCSet("exit", TRUE)} it reports success. */
final class EarlyExits {
  private static final String CAUSE =
      "TLCSet on anything but a numbered register. It can end the search early, as a success.";

  private EarlyExits() {}

  static List<SpecProblem> problems(Tree tree) {
    return tree.nodes().stream()
        .filter(node -> steers(tree, node))
        .map(node -> SpecProblem.at(node, CAUSE))
        .toList();
  }

  private static boolean steers(Tree tree, SemanticNode node) {
    return Tree.operator(node).equals("TLCSet")
        && !(tree.unfold(((OpApplNode) node).getArgs()[0]) instanceof NumeralNode);
  }
}
