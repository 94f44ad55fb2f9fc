package dev.tickproof.mission;

import java.util.List;

/** A mission or a scenario that cannot be read. The message holds every problem, one a line. */
public final class MissionException extends Exception {

  private final List<String> problems;

  MissionException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = List.copyOf(problems);
  }

  /** Each says where, what and what next. The file's come in line order, then the overrides'. */
  public List<String> problems() {
    return problems;
  }
}
