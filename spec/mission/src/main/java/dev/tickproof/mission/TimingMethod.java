package dev.tickproof.mission;

import java.time.Duration;
import java.util.Locale;

/** How a payload gets its time: one method for each class of need, the best first (PTP-7). */
public enum TimingMethod {
  DIRECT_PULSE("the GNSS pulse by wire, labelled over the network"),
  NETWORK_GNSS("the network, fed by the payload GNSS"),
  NETWORK_PLATFORM("the network, fed by the platform's pulse"),
  FORWARDED_CODE("the forwarded time code");

  private final String phrase;

  TimingMethod(String phrase) {
    this.phrase = phrase;
  }

  /** The network paper's table 6. A need on a boundary takes the better method. */
  public static TimingMethod recommendedFor(Duration need) {
    if (need.compareTo(Duration.ofNanos(100)) <= 0) {
      return DIRECT_PULSE;
    }
    if (need.compareTo(Duration.ofNanos(1000)) <= 0) {
      return NETWORK_GNSS;
    }
    return need.compareTo(Duration.ofMillis(10)) <= 0 ? NETWORK_PLATFORM : FORWARDED_CODE;
  }

  /** As a mission spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String phrase() {
    return phrase;
  }
}
