package dev.tickproof.mission;

import java.util.List;
import java.util.stream.Stream;

/**
 * The CTU and its bus, as a whole. A section that the mission leaves out has typical values here,
 * since correction and distribution need an exchange and a bus.
 *
 * @param corrects whether the mission has correction
 * @param broadcasts whether the mission has distribution
 * @param receiver the first receiver among the sources, or else one at the lowest free address
 * @param ctuDriftPpb the bound on the rate error of the worse of the CTU's oscillators
 */
public record PlatformSpec(
    RestoreSpec restore,
    CorrectionSpec correction,
    DistributionSpec distribution,
    boolean corrects,
    boolean broadcasts,
    Terminal receiver,
    long ctuDriftPpb) {
  private static final Mission TYPICAL = typical();

  public static PlatformSpec of(Mission mission) {
    RestoreSpec restore = mission.restore().or(TYPICAL::restore).orElseThrow();
    return new PlatformSpec(
        restore,
        mission.correction().or(TYPICAL::correction).orElseThrow(),
        mission.distribution().or(TYPICAL::distribution).orElseThrow(),
        mission.correction().isPresent(),
        mission.distribution().isPresent(),
        TerminalSection.receiver(restore),
        Math.max(
            mission.clock().driftPpb(),
            mission.distribution().map(DistributionSpec::backupDriftPpb).orElse(0L)));
  }

  /**
   * The terminals that answer an exchange: the sources, and the receiver if there is correction.
   */
  public List<Terminal> answering() {
    return Stream.concat(
            restore.sources().stream(), corrects ? Stream.of(receiver) : Stream.empty())
        .distinct()
        .toList();
  }

  private static Mission typical() {
    String text =
        """
        format: 1
        name: typical
        restore:
          sources: [aocc, gps]
          wait: 500ms
          send_latency: 150us..250us
          compute_latency: 300us..500us
          accuracy: 1ms
        correction: {period: 60s, threshold: 20ms}
        distribution: {period: 1s}
        """;
    try {
      return MissionReader.read("typical", text, List.of());
    } catch (MissionException e) {
      throw new IllegalStateException("The typical mission is not valid.", e);
    }
  }
}
