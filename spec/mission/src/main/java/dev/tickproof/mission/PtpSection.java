package dev.tickproof.mission;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The {@code ptp} section. Whether its numbers fit together is for the model checker to find. */
final class PtpSection {
  private PtpSection() {}

  static Optional<PtpSpec> build(Values values) {
    if (!values.hasSection("ptp")) {
      return Optional.empty();
    }
    Duration period = values.take(PtpKeys.PERIOD);
    Duration asymmetry = values.take(PtpKeys.ASYMMETRY);
    Duration accuracy = values.take(PtpKeys.ACCURACY);
    Duration pathDelay = values.take(PtpKeys.PATH_DELAY);
    Duration turnaround = values.take(PtpKeys.TURNAROUND);
    int stampKhz = values.take(PtpKeys.STAMP_KHZ);
    long driftPpb = values.take(PtpKeys.DRIFT);
    Duration sourceStep = values.take(PtpKeys.SOURCE_STEP);
    Duration lifetime =
        values.take(
            PtpKeys.MESSAGE_LIFETIME, period.multipliedBy(2).plus(pathDelay).plus(asymmetry));
    Duration restartTime =
        values.take(
            PtpKeys.RESTART_TIME,
            Collections.max(List.of(lifetime.multipliedBy(2), Duration.ofSeconds(1))));
    return Optional.of(
        new PtpSpec(
            period,
            asymmetry,
            accuracy,
            pathDelay,
            turnaround,
            stampKhz,
            driftPpb,
            sourceStep,
            lifetime,
            restartTime,
            NetworkSection.hardware(values),
            NetworkSection.sharedData(values),
            NetworkSection.payloads(values)));
  }
}
