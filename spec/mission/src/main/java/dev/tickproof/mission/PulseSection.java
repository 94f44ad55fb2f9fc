package dev.tickproof.mission;

import java.util.Optional;

/**
 * The {@code pps} section. Whether a label can be paired, and whether the window suits the outage,
 * is for the model checker to find.
 */
final class PulseSection {
  private static final String PATH = "pps";

  /** Where the receiver is in the typical restore of {@link PlatformSpec}. */
  private static final int TYPICAL_ADDRESS = 2;

  private PulseSection() {}

  static Optional<PulseSpec> build(Values values, Optional<RestoreSpec> restore) {
    if (!values.hasSection(PATH)) {
      return Optional.empty();
    }
    return Optional.of(
        new PulseSpec(
            restore.map(TerminalSection::receiver).map(Terminal::address).orElse(TYPICAL_ADDRESS),
            values.take(PulseKeys.LABEL_LATENCY),
            values.take(PulseKeys.MAX_OUTAGE),
            values.take(PulseKeys.CALIBRATION_WINDOW),
            values.take(PulseKeys.ACCURACY),
            values.take(PulseKeys.STABILITY),
            values.take(PulseKeys.OFFER_DELAY),
            values.take(PulseKeys.POLL_PERIOD),
            values.take(PulseKeys.BUS_WAIT)));
  }
}
