package dev.tickproof.mission;

import java.time.Duration;
import java.util.List;

/**
 * A payload on the network.
 *
 * @param name lower-case letters, digits and underscores
 * @param need how far its time may be from UTC
 * @param method the recommended one, unless the mission chooses another
 */
public record NetworkPayload(String name, Duration need, TimingMethod method) {
  /** Such as "camera needs 1 µs: class 2, for which we recommend ...". */
  public String recommendation() {
    TimingMethod recommended = TimingMethod.recommendedFor(need);
    return name
        + " needs "
        + Durations.format(need)
        + ", which is class "
        + (List.of(TimingMethod.values()).indexOf(recommended) + 1)
        + ". Recommended: "
        + recommended.key()
        + " ("
        + recommended.phrase()
        + ")."
        + (method == recommended ? "" : " The mission chooses " + method.key() + ".");
  }
}
