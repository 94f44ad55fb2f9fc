package dev.tickproof.mission;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import dev.tickproof.mission.Key.Constant;
import dev.tickproof.mission.Key.Derived;
import dev.tickproof.mission.Key.Required;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The {@code distribution} section and its keys. */
final class DistributionSection {
  static final Key<Duration> PERIOD =
      new Key<>(
          "distribution.period",
          new DurationType(ofMillis(100), ofMinutes(1)),
          new Required(),
          "How often the CTU broadcasts its time.");
  static final Key<Duration> PERIOD_TOLERANCE =
      new Key<>(
          "distribution.period_tolerance",
          DurationType.upTo(ofMinutes(1)),
          new Constant("125ms"),
          "How much the time between two broadcasts may differ from that.");
  static final Key<Range> LATENCY =
      new Key<>(
          "distribution.latency",
          new RangeType(DurationType.upTo(ofSeconds(1))),
          new Constant("123us"),
          "From the CTU taking its time to the last bit of the broadcast.");
  static final Key<Duration> COMPENSATION =
      new Key<>(
          "distribution.compensation",
          DurationType.upTo(ofSeconds(1)),
          new Derived("the middle of latency"),
          "What the CTU adds to the time that it broadcasts.");
  static final Key<Duration> ACCURACY =
      new Key<>(
          "distribution.accuracy",
          DurationType.positiveUpTo(ofSeconds(1)),
          new Constant("50us"),
          "How far a code may be from the CTU's time at its last bit.");
  static final Key<Long> BACKUP_DRIFT =
      new Key<>(
          "distribution.backup_drift",
          new RateErrorType(1_000_000),
          new Constant("2e-5"),
          "The bound on the rate error of the CTU's internal oscillator, which takes over when the"
              + " stable signal fails.");

  static final List<Key<?>> ALL =
      List.of(PERIOD, PERIOD_TOLERANCE, LATENCY, COMPENSATION, ACCURACY, BACKUP_DRIFT);

  private DistributionSection() {}

  static Optional<DistributionSpec> build(Values values) {
    if (!values.hasSection("distribution")) {
      return Optional.empty();
    }
    Duration period = values.take(PERIOD);
    Duration tolerance = values.take(PERIOD_TOLERANCE);
    Range latency = values.take(LATENCY);
    return Optional.of(
        new DistributionSpec(
            period,
            tolerance,
            latency,
            values.take(COMPENSATION, latency.middle()),
            values.take(ACCURACY),
            values.take(BACKUP_DRIFT)));
  }
}
