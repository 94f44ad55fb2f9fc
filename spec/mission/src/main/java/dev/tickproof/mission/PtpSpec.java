package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;

/**
 * How time flows over the payload network. Every hop has these values.
 *
 * @param asymmetry how much longer than {@code pathDelay} one direction can take
 * @param accuracy how far the last node may be from the source
 * @param turnaround from a Sync arriving to the Delay_Req leaving
 * @param driftPpb the bound on each clock's rate error against the source
 * @param sourceStep how far the source jumps when it changes its pulse
 * @param restartTime the least time that a node is down
 */
public record PtpSpec(
    Duration period,
    Duration asymmetry,
    Duration accuracy,
    Duration pathDelay,
    Duration turnaround,
    int stampKhz,
    long driftPpb,
    Duration sourceStep,
    Duration messageLifetime,
    Duration restartTime,
    NetworkSpec network,
    SharedDataSpec sharedData,
    List<NetworkPayload> payloads) {
  public PtpSpec {
    payloads = List.copyOf(payloads);
  }

  /** The most by which a stamp lags its clock: a tick, rounded up to whole nanoseconds. */
  public Duration resolution() {
    return Duration.ofNanos((1_000_000 + stampKhz - 1) / stampKhz);
  }

  /** From a Sync leaving to its Delay_Resp arriving, at the longest, if no frame is late. */
  public Duration roundTime() {
    return pathDelay.multipliedBy(3).plus(asymmetry.multipliedBy(2)).plus(turnaround);
  }
}
