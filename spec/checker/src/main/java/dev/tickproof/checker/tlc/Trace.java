package dev.tickproof.checker.tlc;

import dev.tickproof.checker.value.TlaValue;
import java.util.List;
import java.util.Optional;

/**
 * A counterexample. It has no steps if the constants alone break the property.
 *
 * @param loop how it goes on for ever; present only for a liveness property
 */
public record Trace(List<Step> steps, Optional<Loop> loop) {
  /** The action named in the first step. */
  public static final String INITIAL = "Init";

  /** A state, as a record of the variables, and the action that led to it. */
  public record Step(String action, TlaValue state) {}

  /** What follows the last step. */
  public sealed interface Loop {}

  /** Nothing ever happens again. */
  public record Stuttering() implements Loop {}

  /** The action leads back to {@code steps().get(index)}. */
  public record BackTo(int index, String action) implements Loop {}

  public Trace {
    steps = List.copyOf(steps);
  }

  public TlaValue lastState() {
    return steps.get(steps.size() - 1).state();
  }
}
