package dev.tickproof.mission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a spacecraft that an action needs. */
enum Target {
  CTU("a restore, correction, distribution or pps section"),
  RECEIVER("a GPS receiver: a gnss source, or a correction or pps section"),
  SIGNAL("a distribution section"),
  CORRECTION("a correction section"),
  NETWORK("a ptp section");

  private final String needs;

  Target(String needs) {
    this.needs = needs;
  }

  String needs() {
    return needs;
  }

  boolean isIn(Mission mission) {
    return switch (this) {
      case CTU ->
          Stream.of(
                  mission.restore(), mission.correction(), mission.distribution(), mission.pulses())
              .anyMatch(Optional::isPresent);
      case RECEIVER ->
          mission.pulses().isPresent()
              || terminals(mission).stream().anyMatch(each -> each.kind() == TerminalKind.GNSS);
      case SIGNAL -> mission.distribution().isPresent();
      case CORRECTION -> mission.correction().isPresent();
      case NETWORK -> mission.ptp().isPresent();
    };
  }

  /** Those on the CTU's bus. */
  static List<Terminal> terminals(Mission mission) {
    if (!CTU.isIn(mission)) {
      return List.of();
    }
    PlatformSpec platform = PlatformSpec.of(mission);
    return Stream.concat(platform.answering().stream(), platform.restore().stores().stream())
        .toList();
  }
}
