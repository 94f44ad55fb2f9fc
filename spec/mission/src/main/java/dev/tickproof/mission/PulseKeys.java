package dev.tickproof.mission;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;

import dev.tickproof.mission.Key.Constant;
import dev.tickproof.mission.Key.Required;
import java.time.Duration;
import java.util.List;

/** The keys of the {@code pps} section. */
final class PulseKeys {
  static final Key<Range> LABEL_LATENCY =
      new Key<>(
          "pps.label_latency",
          new RangeType(DurationType.upTo(ofSeconds(10))),
          new Required(),
          "From a pulse to its label reaching the payload.");
  static final Key<Duration> MAX_OUTAGE =
      new Key<>(
          "pps.max_outage",
          DurationType.upTo(ofDays(1)),
          new Required(),
          "The longest time without valid labels, the receiver's settling included. It is rounded"
              + " up to a second.");
  static final Key<Duration> CALIBRATION_WINDOW =
      new Key<>(
          "pps.calibration_window",
          new DurationType(ofSeconds(1), ofDays(1)),
          new Required(),
          "Over how long a payload measures the rate of its 1 MHz count. It is rounded down to a"
              + " second.");
  static final Key<Duration> ACCURACY =
      new Key<>(
          "pps.accuracy",
          new DurationType(ofNanos(1), ofMillis(100)),
          new Constant("10us"),
          "The most error in a payload's time tag.");
  static final Key<Long> STABILITY =
      new Key<>(
          "pps.stability",
          new RateErrorType(1_000_000),
          new Constant("5e-9"),
          "How far the payload's rate may move between a calibration and the end of an outage. It is"
              + " rounded up to a whole ppb. clock.drift bounds the rate itself.");
  static final Key<Range> OFFER_DELAY =
      new Key<>(
          "pps.offer_delay",
          new RangeType(DurationType.upTo(ofMillis(500))),
          new Constant("0ms..125ms"),
          "From a pulse to the receiver's service request for its label.");
  static final Key<Duration> POLL_PERIOD =
      new Key<>(
          "pps.poll_period",
          new DurationType(ofMillis(20), ofSeconds(1)),
          new Constant("125ms"),
          "How often the CTU looks for that service request.");
  static final Key<Duration> BUS_WAIT =
      new Key<>(
          "pps.bus_wait",
          DurationType.upTo(ofMillis(100)),
          new Constant("5ms"),
          "The longest that a poll, a fetch or a broadcast of a label takes, its wait for the bus"
              + " included.");

  static final List<Key<?>> ALL =
      List.of(
          LABEL_LATENCY,
          MAX_OUTAGE,
          CALIBRATION_WINDOW,
          ACCURACY,
          STABILITY,
          OFFER_DELAY,
          POLL_PERIOD,
          BUS_WAIT);

  private PulseKeys() {}
}
