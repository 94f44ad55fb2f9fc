package dev.tickproof.conformance.trace;

import java.util.List;

/**
 * Runs for TLC to judge.
 *
 * @param module has the constant {@code Log}, the variables {@code io}, {@code run} and {@code
 *     position}, and defines {@code Init}, {@code Next}, {@code Finished} and {@code Fits}
 * @param variables all of the module's variables
 * @param groups the user's mission first. Properties are judged on its runs alone, since a drawn
 *     mission need not be a sound design.
 */
public record TraceSuite(String module, List<String> variables, List<RunGroup> groups) {
  public TraceSuite {
    variables = List.copyOf(variables);
    groups = List.copyOf(groups);
  }

  public long runs() {
    return groups.stream().mapToLong(group -> group.runs().size()).sum();
  }

  public long steps() {
    return groups.stream()
        .flatMap(group -> group.runs().stream())
        .mapToLong(run -> run.steps().size())
        .sum();
  }
}
