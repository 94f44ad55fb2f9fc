package dev.tickproof.app.platform;

import dev.tickproof.mission.Mission;
import java.util.List;
import java.util.Optional;

/** The platform's requirements that have a worst case and a simulated one. */
final class AccuracyRequirements {
  static final List<String> IDS = List.of("REC-4", "COR-5", "COR-6", "COR-10", "PPS-4");

  private AccuracyRequirements() {}

  static Optional<String> whyNotApplicable(Mission mission, String requirement) {
    if (requirement.startsWith("PPS")) {
      return mission.pulses().isPresent()
          ? Optional.empty()
          : Optional.of("The mission has no pps section.");
    }
    return new PlatformProtocol().whyNotApplicable(mission, requirement);
  }
}
