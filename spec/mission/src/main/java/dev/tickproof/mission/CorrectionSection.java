package dev.tickproof.mission;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;

import dev.tickproof.mission.Key.Constant;
import dev.tickproof.mission.Key.Required;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The {@code correction} section and its keys. */
final class CorrectionSection {
  static final Key<Duration> PERIOD =
      new Key<>(
          "correction.period",
          new DurationType(ofSeconds(1), ofHours(1)),
          new Required(),
          "How often the CTU runs an exchange with the receiver.");
  static final Key<Duration> PERIOD_TOLERANCE =
      new Key<>(
          "correction.period_tolerance",
          DurationType.upTo(ofHours(1)),
          new Constant("1s"),
          "How early or late that exchange may begin.");
  static final Key<Duration> THRESHOLD =
      new Key<>(
          "correction.threshold",
          new DurationType(ofNanos(1000), ofSeconds(1)),
          new Required(),
          "Autonomous correction applies only a difference that is smaller than this.");
  static final Key<Duration> ACCURACY =
      new Key<>(
          "correction.accuracy",
          DurationType.positiveUpTo(ofHours(1)),
          new Constant("1ms"),
          "A GPS correction must leave less error than this.");
  static final Key<Duration> CENTRAL_ACCURACY =
      new Key<>(
          "correction.central_accuracy",
          DurationType.positiveUpTo(ofHours(1)),
          new Constant("5ms"),
          "A central correction must leave less error than this.");
  static final Key<Duration> GROUND_ERROR =
      new Key<>(
          "correction.ground_error",
          DurationType.upTo(ofHours(1)),
          new Constant("1ms"),
          "How far the ground's measurement of the clock may be off.");
  static final Key<Duration> COMMAND_DELAY =
      new Key<>(
          "correction.command_delay",
          DurationType.upTo(ofDays(1)),
          new Constant("60s"),
          "The longest time from that measurement to the arrival of the central command.");

  static final List<Key<?>> ALL =
      List.of(
          PERIOD,
          PERIOD_TOLERANCE,
          THRESHOLD,
          ACCURACY,
          CENTRAL_ACCURACY,
          GROUND_ERROR,
          COMMAND_DELAY);

  private CorrectionSection() {}

  static Optional<CorrectionSpec> build(Values values) {
    if (!values.hasSection("correction")) {
      return Optional.empty();
    }
    return Optional.of(
        new CorrectionSpec(
            values.take(PERIOD),
            values.take(PERIOD_TOLERANCE),
            values.take(THRESHOLD),
            values.take(ACCURACY),
            values.take(CENTRAL_ACCURACY),
            values.take(GROUND_ERROR),
            values.take(COMMAND_DELAY)));
  }
}
