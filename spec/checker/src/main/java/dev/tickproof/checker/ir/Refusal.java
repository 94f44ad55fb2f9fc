package dev.tickproof.checker.ir;

import dev.tickproof.checker.sany.SpecProblem;
import java.util.List;
import tla2sany.semantic.SemanticNode;

/** Ends the reading of one declaration. The others are still read. */
final class Refusal extends RuntimeException {
  private final List<SpecProblem> problems;
  private final boolean needsContext;

  private Refusal(List<SpecProblem> problems, boolean needsContext) {
    super(null, null, false, false);
    this.problems = problems;
    this.needsContext = needsContext;
  }

  static Refusal of(List<SpecProblem> problems) {
    return new Refusal(problems, false);
  }

  static Refusal at(SemanticNode node, String cause) {
    return of(List.of(SpecProblem.at(node, cause)));
  }

  /** For an expression that may yet be read once its type is known. */
  static Refusal untyped(SemanticNode node, String what) {
    String cause = "Cannot tell the type of " + what + ". Use it where a type is expected.";
    return new Refusal(List.of(SpecProblem.at(node, cause)), true);
  }

  /** For a use of a declaration that was refused, whose own message is enough. */
  static Refusal alreadyReported() {
    return of(List.of());
  }

  List<SpecProblem> problems() {
    return problems;
  }

  boolean needsContext() {
    return needsContext;
  }
}
