package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.Scenario;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * All that decides a run. The same voyage gives the same outcome.
 *
 * @param seed draws each rate, offset and latency
 * @param start the date of power-up, from the epoch, in whole seconds
 * @param networkTime how much of the run the payload network flies: a day of it is 10^8 rounds
 */
public record Voyage(
    Mission mission,
    Scenario scenario,
    long seed,
    Duration start,
    Duration length,
    Duration networkTime) {
  /** Seven months into the mission, so that a clock that starts at 0 is far off. */
  public static final Duration USUAL_START = Duration.ofSeconds(19_088_743);

  private static final long WRAP_SECONDS = 1L << 32;

  /** The clocks count modulo 2^32 s, and the simulator holds the upper half as negative. */
  public Voyage {
    start = start.toSeconds() >= WRAP_SECONDS / 2 ? start.minusSeconds(WRAP_SECONDS) : start;
  }

  /** The date of power-up as the clocks count it, which is never negative. */
  public Duration date() {
    return start.isNegative() ? start.plusSeconds(WRAP_SECONDS) : start;
  }

  /** The voyage of a scenario that leaves nothing open, as {@link #recorded} gives it. */
  public static Voyage replaying(Mission mission, Scenario recorded) {
    return new Voyage(
        mission,
        recorded,
        recorded.seed().orElseThrow(),
        recorded.start().orElseThrow(),
        recorded.duration().orElseThrow(),
        recorded.networkTime().orElseThrow());
  }

  /** A scenario that replays this voyage on the same mission. */
  public Scenario recorded(String name) {
    return new Scenario(
        name,
        Optional.of(length),
        OptionalLong.of(seed),
        Optional.of(date()),
        Optional.of(networkTime),
        scenario.events());
  }
}
