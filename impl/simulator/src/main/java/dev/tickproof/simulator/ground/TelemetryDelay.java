package dev.tickproof.simulator.ground;

import java.time.Duration;

/**
 * COR-10. What lies between the stamp of a telemetry frame and its receipt (HXMT paper, §7).
 *
 * @param ground τg, in the station's equipment
 * @param onboard τs
 * @param path τgs
 */
public record TelemetryDelay(Duration ground, Duration onboard, Duration path) {
  /** The paper's test, which ran over a cable. */
  public static final TelemetryDelay OF_HXMT =
      new TelemetryDelay(
          Duration.ofNanos(2_160_000), Duration.ofNanos(1_015_625_000), Duration.ZERO);

  /** The 32 bits of the sync word, at 4096 bit/s. */
  private static final Duration SYNC_WORD = Duration.ofNanos(7_812_500);

  public Duration total() {
    return ground.plus(onboard).plus(path).plus(SYNC_WORD);
  }

  /** ΔT, the spacecraft's clock minus the ground's. */
  public Duration difference(Duration stamp, Duration receipt) {
    return stamp.plus(total()).minus(receipt);
  }

  TelemetryDelay over(Duration otherPath) {
    return new TelemetryDelay(ground, onboard, otherPath);
  }
}
