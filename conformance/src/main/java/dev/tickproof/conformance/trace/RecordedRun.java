package dev.tickproof.conformance.trace;

import dev.tickproof.checker.value.TlaValue;
import java.util.List;

/**
 * One run of the Java.
 *
 * @param seed draws the same run again
 * @param steps each a record of what the environment did, with the nodes' {@code calls}
 */
public record RecordedRun(long seed, List<TlaValue> steps) {
  public RecordedRun {
    steps = List.copyOf(steps);
  }
}
