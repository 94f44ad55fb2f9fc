package dev.tickproof.app.evidence;

import java.time.Duration;
import java.util.Optional;

/**
 * One row of a counterexample's sequence diagram.
 *
 * @param time since the start of the counterexample
 * @param to the same as {@code from} if the step concerns one participant
 * @param detail smaller print, such as the words on the bus
 * @param atFault whether the property is violated here
 */
public record Step(
    Duration time,
    Kind kind,
    String from,
    String to,
    String label,
    Optional<String> detail,
    boolean atFault) {

  /** What happens in a step. */
  public enum Kind {
    MESSAGE,
    LOST_MESSAGE,
    /** Something that a participant does by itself. */
    NOTE,
    /** Something that the environment does to a participant, such as a reset. */
    FAULT
  }

  public static Step message(Duration time, String from, String to, String label) {
    return new Step(time, Kind.MESSAGE, from, to, label, Optional.empty(), false);
  }

  public static Step lostMessage(Duration time, String from, String to, String label) {
    return new Step(time, Kind.LOST_MESSAGE, from, to, label, Optional.empty(), false);
  }

  public static Step note(Duration time, String on, String label) {
    return new Step(time, Kind.NOTE, on, on, label, Optional.empty(), false);
  }

  public static Step fault(Duration time, String on, String label) {
    return new Step(time, Kind.FAULT, on, on, label, Optional.empty(), false);
  }

  public Step withDetail(String text) {
    return new Step(time, kind, from, to, label, Optional.of(text), atFault);
  }

  public Step markedAtFault() {
    return new Step(time, kind, from, to, label, detail, true);
  }
}
