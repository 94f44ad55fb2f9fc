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
 * @param start the date of power-up, from the epoch, in whole seconds
 * @param networkTime how much of the run the payload network flies, unless the command line says
 * @param events kept in order of time, and else in the order given
 */
public record Scenario(
    String name,
    Optional<Duration> duration,
    OptionalLong seed,
    Optional<Duration> start,
    Optional<Duration> networkTime,
    List<Event> events) {
  /** The limit on a run, and on every time in a scenario. */
  public static final Duration LONGEST = Duration.ofDays(366);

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

  /** A scenario that leaves the start and the network's time to the defaults. */
  public Scenario(String name, Optional<Duration> duration, OptionalLong seed, List<Event> events) {
    this(name, duration, seed, Optional.empty(), Optional.empty(), events);
  }

  public Scenario with(List<Event> others) {
    return new Scenario(name, duration, seed, start, networkTime, others);
  }

  /** The same run, ended early: without what would have come later. */
  public Scenario until(Duration end) {
    return new Scenario(
        name,
        Optional.of(end),
        seed,
        start,
        networkTime.map(time -> time.compareTo(end) > 0 ? end : time),
        events.stream().filter(event -> event.at().compareTo(end) <= 0).toList());
  }
}
