package dev.tickproof.mission;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;

import dev.tickproof.mission.Key.Constant;
import dev.tickproof.mission.Key.Derived;
import dev.tickproof.mission.Key.Required;
import java.time.Duration;
import java.util.List;

/** The keys of the {@code ptp} section, which the table in {@link Keys} takes in. */
final class PtpKeys {
  static final Key<Duration> PERIOD =
      new Key<>(
          "ptp.period",
          new DurationType(ofNanos(1000), ofHours(1)),
          new Required(),
          "How often each master on the payload network begins a round.");
  static final Key<Duration> ASYMMETRY =
      new Key<>(
          "ptp.asymmetry",
          DurationType.upTo(ofMillis(100)),
          new Constant("0ns"),
          "How much longer than path_delay one direction of a hop can take.");
  static final Key<Duration> ACCURACY =
      new Key<>(
          "ptp.accuracy",
          DurationType.positiveUpTo(ofHours(1)),
          new Constant("1us"),
          "How far a terminal, three hops on, may be from the source.");
  static final Key<Duration> PATH_DELAY =
      new Key<>(
          "ptp.path_delay",
          DurationType.positiveUpTo(ofMillis(100)),
          new Constant("10ns"),
          "What a frame takes over a hop in the quicker direction, from stamp to stamp.");
  static final Key<Duration> TURNAROUND =
      new Key<>(
          "ptp.turnaround",
          DurationType.positiveUpTo(ofMillis(500)),
          new Constant("2us"),
          "From a Sync arriving to the Delay_Req leaving.");
  static final Key<Integer> STAMP_KHZ =
      new Key<>(
          "ptp.stamp_khz",
          new CountType(1, 1_000_000),
          new Constant("106250"),
          "The frequency of the clock that takes the stamps, in kHz.");
  static final Key<Long> DRIFT =
      new Key<>(
          "ptp.drift",
          new RateErrorType(1_000_000),
          new Constant("2.5e-7"),
          "The bound on each network clock's rate error against the source.");
  static final Key<Duration> SOURCE_STEP =
      new Key<>(
          "ptp.source_step",
          DurationType.upTo(ofSeconds(10)),
          new Constant("2us"),
          "How far the source's clock jumps when it changes to the other pulse.");
  static final Key<Duration> MESSAGE_LIFETIME =
      new Key<>(
          "ptp.message_lifetime",
          DurationType.positiveUpTo(ofDays(1)),
          new Derived("two periods, plus path_delay and asymmetry"),
          "The longest that a frame lives. Unless it is shorter than a sequence wrap and than"
              + " restart_time, there is no verdict.");
  static final Key<Duration> RESTART_TIME =
      new Key<>(
          "ptp.restart_time",
          DurationType.positiveUpTo(ofDays(2)),
          new Derived("twice message_lifetime, and at least 1s"),
          "The least time that a network node is down when it restarts.");

  static final List<Key<?>> ALL =
      List.of(
          PERIOD,
          ASYMMETRY,
          ACCURACY,
          PATH_DELAY,
          TURNAROUND,
          STAMP_KHZ,
          DRIFT,
          SOURCE_STEP,
          MESSAGE_LIFETIME,
          RESTART_TIME);

  private PtpKeys() {}
}
