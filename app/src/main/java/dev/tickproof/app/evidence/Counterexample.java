package dev.tickproof.app.evidence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A behaviour that violates a property.
 *
 * @param sentence what went wrong, in one plain sentence
 * @param participants the lifelines, from left to right
 * @param loopsBackTo the index, from 0, of the step from which the behaviour repeats for ever
 * @param replay empty if it was not replayed
 */
public record Counterexample(
    String id,
    String property,
    String sentence,
    List<String> participants,
    List<Step> steps,
    OptionalInt loopsBackTo,
    Optional<Replay> replay) {

  /** Whether the Java, driven through the same steps, did the same. */
  public record Replay(boolean confirmed, String text) {}

  public Counterexample {
    participants = List.copyOf(participants);
    steps = List.copyOf(steps);
    for (Step step : steps) {
      if (!participants.contains(step.from()) || !participants.contains(step.to())) {
        throw new IllegalArgumentException(id + " has a step outside its participants: " + step);
      }
    }
    if (loopsBackTo.isPresent()
        && (loopsBackTo.getAsInt() < 0 || loopsBackTo.getAsInt() >= steps.size())) {
      throw new IllegalArgumentException(id + " loops back to a step that it does not have");
    }
  }
}
