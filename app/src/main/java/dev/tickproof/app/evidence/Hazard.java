package dev.tickproof.app.evidence;

import java.util.List;
import java.util.Optional;

/**
 * A way in which the design goes wrong without a guard.
 *
 * @param guard the guard's switch in the mission file, such as {@code fresh_difference}
 * @param guardText what the guard does
 * @param guarded whether the mission has the guard on
 * @param reproduced whether a counterexample was found with the guard off
 * @param breaks the ids of the requirements that it breaks
 * @param counterexample the id of a {@link Counterexample}
 */
public record Hazard(
    String id,
    String title,
    String text,
    String guard,
    String guardText,
    boolean guarded,
    boolean reproduced,
    List<String> breaks,
    Optional<String> counterexample,
    Optional<String> note) {

  public Hazard {
    breaks = List.copyOf(breaks);
  }
}
