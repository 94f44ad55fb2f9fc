package dev.tickproof.mission;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code pps} section. Whether a label can be paired, and whether the window suits the outage,
 * is for the model checker to find.
 */
final class PulseSection {
  private static final String PATH = "pps";

  private PulseSection() {}

  static Optional<PulseSpec> build(Values values, Optional<RestoreSpec> restore) {
    if (!values.hasSection(PATH)) {
      return Optional.empty();
    }
    return Optional.of(
        new PulseSpec(
            receiverAddress(restore),
            values.take(PulseKeys.LABEL_LATENCY),
            values.take(PulseKeys.MAX_OUTAGE),
            values.take(PulseKeys.CALIBRATION_WINDOW),
            values.take(PulseKeys.ACCURACY),
            values.take(PulseKeys.STABILITY),
            values.take(PulseKeys.OFFER_DELAY),
            values.take(PulseKeys.POLL_PERIOD),
            values.take(PulseKeys.BUS_WAIT)));
  }

  /** That of the first receiver among the sources, or else the lowest free one. */
  private static int receiverAddress(Optional<RestoreSpec> restore) {
    List<Terminal> terminals =
        restore.stream()
            .flatMap(spec -> Stream.concat(spec.sources().stream(), spec.stores().stream()))
            .toList();
    IntStream receivers =
        terminals.stream()
            .filter(terminal -> terminal.kind() == TerminalKind.GNSS)
            .mapToInt(Terminal::address);
    IntStream free =
        IntStream.rangeClosed(1, 30)
            .filter(address -> terminals.stream().noneMatch(each -> each.address() == address));
    return IntStream.concat(receivers, free).findFirst().orElseThrow();
  }
}
