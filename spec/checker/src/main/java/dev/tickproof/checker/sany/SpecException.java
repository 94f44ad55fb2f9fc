package dev.tickproof.checker.sany;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A spec was refused. The message has one line for each problem. */
public final class SpecException extends RuntimeException {
  private final List<SpecProblem> problems;

  /** Drops repeats, and orders the problems by their place. */
  public SpecException(Collection<SpecProblem> problems) {
    this.problems =
        problems.stream()
            .distinct()
            .sorted(
                Comparator.comparing(SpecProblem::file)
                    .thenComparingInt(SpecProblem::line)
                    .thenComparingInt(SpecProblem::column))
            .toList();
  }

  public List<SpecProblem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return problems.stream().map(SpecProblem::toString).collect(joining("\n"));
  }
}
