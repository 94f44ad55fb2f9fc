package dev.tickproof.simulator.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The host's way to find the pulse that a late label names. Arrival cannot tell, since the label's
 * latency varies by more than a second. The time code comes promptly, and dates each pulse.
 */
final class LabelPairing {
  /** More than the longest latency that a mission can give, in seconds. */
  private static final int PULSES_KEPT = 16;

  private final Deque<Long> pulses = new ArrayDeque<>();

  /** The platform's time minus the host's count, as the last time code showed it. */
  private OptionalLong leadNs = OptionalLong.empty();

  void onPulse(long countNs) {
    if (pulses.size() == PULSES_KEPT) {
      pulses.removeFirst();
    }
    pulses.addLast(countNs);
  }

  void onTimeCode(long codeNs, long countNs) {
    leadNs = OptionalLong.of(codeNs - countNs);
  }

  void forgetTimeCode() {
    leadNs = OptionalLong.empty();
  }

  boolean hasTimeCode() {
    return leadNs.isPresent();
  }

  /**
   * The count at the pulse that is nearest to the label's time, if there is one within half a
   * second.
   */
  Optional<Long> pulseOf(long labelNs) {
    return pulses.stream()
        .filter(countNs -> Alignment.nearestSecond(countNs + leadNs.orElseThrow() - labelNs) == 0)
        .findFirst();
  }
}
