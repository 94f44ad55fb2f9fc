package dev.tickproof.mission;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What happens to a simulated spacecraft, and when.
 *
 * @param name any text, so whoever prints it must escape it
 * @param duration how long to run, unless the command line says
 * @param seed the run's seed, unless the command line says
 * @param events kept in order of time, and else in the order given
 */
public record Scenario(
    String name, Optional<Duration> duration, OptionalLong seed, List<Event> events) {
  /** Nothing happens but the power-up. */
  public static final Scenario QUIET =
      new Scenario("No faults", Optional.empty(), OptionalLong.empty(), List.of());

  /** An action at a time since the start of the run, in whole microseconds. */
  public record Event(Duration at, ScenarioAction action) {
    public Event {
      if (at.isNegative() || at.toNanos() % 1000 != 0) {
        throw new IllegalArgumentException(
            "An event comes at a whole microsecond of the run: " + at);
      }
    }
  }

  public Scenario {
    events = events.stream().sorted(Comparator.comparing(Event::at)).toList();
  }

  public Scenario with(List<Event> others) {
    return new Scenario(name, duration, seed, others);
  }
}
