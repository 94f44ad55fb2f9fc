package dev.tickproof.checker.sany;

import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;

/**
 * One thing wrong with a TLA+ module.
 *
 * @param file the file's name, without its folder
 * @param line counted from 1
 * @param column counted from 1
 * @param cause what is wrong, on one line
 */
public record SpecProblem(String file, int line, int column, String cause) {

  /** A problem at the start of a parsed node. */
  public static SpecProblem at(SemanticNode node, String cause) {
    Location where = node.getLocation();
    return new SpecProblem(where.source() + ".tla", where.beginLine(), where.beginColumn(), cause);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column + ": " + cause;
  }
}
