package dev.tickproof.checker.ir;

import dev.tickproof.checker.sany.SpecProblem;

/**
 * Where something is declared, and what the spec says about it.
 *
 * @param comment plain text without comment marks or annotations; empty if there is none
 */
public record Origin(String module, int line, int column, String comment) {

  /** A problem with what is declared here. */
  public SpecProblem problem(String cause) {
    return new SpecProblem(module + ".tla", line, column, cause);
  }

  /** As in {@code TimeCore.tla:8}. */
  public String place() {
    return module + ".tla:" + line;
  }
}
