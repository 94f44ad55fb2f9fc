package dev.tickproof.simulator.pulses;

import dev.tickproof.mission.PulseSpec;
import java.time.Duration;

/**
 * A mission's {@code pps} section in the whole units that the nodes and the specs count in. Ranges
 * are rounded outwards to a microsecond.
 */
public record PulseTiming(
    long latencyMinUs,
    long latencyMaxUs,
    long offerMinUs,
    long offerMaxUs,
    long pollUs,
    long busWaitUs,
    long outageSeconds,
    long windowSeconds) {

  public static PulseTiming of(PulseSpec pulses) {
    return new PulseTiming(
        pulses.labelLatency().min().toNanos() / 1000,
        microsUp(pulses.labelLatency().max()),
        pulses.offerDelay().min().toNanos() / 1000,
        microsUp(pulses.offerDelay().max()),
        pulses.pollPeriod().toNanos() / 1000,
        microsUp(pulses.busWait()),
        ceiling(pulses.maxOutage().toNanos(), 1_000_000_000),
        pulses.calibrationWindow().toSeconds());
  }

  /** The oldest that a payload's last paired pulse gets in an outage. PulseMission.tla says why. */
  public long holdoverSeconds() {
    return outageSeconds + 3 + 2 * ceiling(latencyMaxUs, 1_000_000);
  }

  static long ceiling(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  private static long microsUp(Duration span) {
    return ceiling(span.toNanos(), 1000);
  }
}
