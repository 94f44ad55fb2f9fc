package dev.tickproof.mission;

import java.time.Duration;

/**
 * What all onboard clocks have in common.
 *
 * @param tick the step in which they count, which divides a second
 * @param driftPpb the bound on each clock's rate error, in parts per billion
 */
public record ClockSpec(Duration tick, long driftPpb) {

  /** 40,000 for a tick of 25 µs. */
  public int ticksPerSecond() {
    return Math.toIntExact(Duration.ofSeconds(1).dividedBy(tick));
  }
}
