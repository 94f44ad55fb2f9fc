package dev.tickproof.simulator.network;

import dev.tickproof.mission.Range;
import dev.tickproof.mission.SharedDataSpec;
import java.util.Locale;

/** The shared data and their sizes (Network §2.3, table 5). */
public enum SharedKind {
  PLATFORM_POSITION(96),
  PLATFORM_ATTITUDE(44),
  GNSS_OBSERVATIONS(64),
  GNSS_POSITION(57),
  ORBIT_PREDICTION(51),
  STAR_TRACKER(64);

  private final int bytes;

  SharedKind(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  public boolean isFromPayload() {
    return this != PLATFORM_POSITION && this != PLATFORM_ATTITUDE;
  }

  /** From the second that it describes until it enters the network. */
  public Range latency(SharedDataSpec data) {
    return switch (this) {
      case PLATFORM_POSITION -> data.labelLatency();
      case PLATFORM_ATTITUDE -> data.attitudeLatency();
      default -> data.collectLatency();
    };
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
