package dev.tickproof.mission;

import java.time.Duration;

/** The {@code clock} section. */
final class ClockSection {

  private static final Duration SECOND = Duration.ofSeconds(1);

  private ClockSection() {}

  static void check(Values values) {
    values
        .find(Keys.TICK)
        .filter(tick -> SECOND.toNanos() % tick.toNanos() != 0)
        .map(tick -> Durations.format(tick) + " does not divide a second.")
        .ifPresent(cause -> values.reject(Keys.TICK, cause + " Write one such as 16us or 25us."));
  }

  static ClockSpec build(Values values) {
    return new ClockSpec(values.take(Keys.TICK), values.take(Keys.DRIFT));
  }
}
