package dev.tickproof.mission;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import dev.tickproof.mission.Key.Constant;
import dev.tickproof.mission.Key.Derived;
import dev.tickproof.mission.Key.Required;
import java.time.Duration;
import java.util.List;

/** The keys of the {@code ptp} section on the network's hardware, shared data and payloads. */
final class NetworkKeys {
  private static final RangeType LATENCY = new RangeType(DurationType.upTo(ofSeconds(10)));

  static final Key<Integer> SWITCH_TERMINALS =
      new Key<>(
          "ptp.switch_terminals",
          new CountType(0, 32),
          new Constant("3"),
          "The terminals on the switch, beside the source and the bridge.");
  static final Key<Integer> BUS_TERMINALS =
      new Key<>(
          "ptp.bus_terminals",
          new CountType(1, 32),
          new Constant("2"),
          "The terminals that share the bandwidth of the bridge's bus.");
  static final Key<Integer> LINK_MBAUD =
      new Key<>(
          "ptp.link_mbaud",
          new CountType(1, 100_000),
          new Constant("4250"),
          "The line rate of each link and of the bus, in Mbaud. A byte takes ten bits.");
  static final Key<Long> LINK_SHARE =
      new Key<>(
          "ptp.link_share",
          new ShareType(),
          new Constant("0.8%"),
          "How much of either direction of a link sync traffic may take.");
  static final Key<Long> AGEING =
      new Key<>(
          "ptp.ageing",
          new RateErrorType(1_000_000),
          new Constant("5e-9"),
          "How much a simulated network clock's rate changes in a day, within drift.");
  static final Key<Long> NOISE =
      new Key<>(
          "ptp.noise",
          new RateErrorType(1_000_000),
          new Constant("1e-9"),
          "The standard deviation of that rate from second to second, within drift.");
  static final Key<PulseSource> PULSE =
      new Key<>(
          "ptp.pulse",
          new ChoiceType<>(List.of(PulseSource.values())),
          new Constant("gnss"),
          "The pulse that feeds the source: the payload GNSS's or the platform's.");
  static final Key<Duration> GNSS_PULSE_ERROR =
      new Key<>(
          "ptp.gnss_pulse_error",
          DurationType.upTo(ofMillis(1)),
          new Constant("30ns"),
          "How far the payload GNSS's pulse can be from UTC.");
  static final Key<Range> TIME_CODE_LATENCY =
      new Key<>(
          "ptp.time_code_latency",
          LATENCY,
          new Constant("0ms..60ms"),
          "How late the platform's time code reaches the network host.");
  static final Key<Range> LABEL_LATENCY =
      new Key<>(
          "ptp.label_latency",
          LATENCY,
          new Constant("1100ms..2700ms"),
          "How long after its pulse the platform's position and label reach the host.");
  static final Key<Range> ATTITUDE_LATENCY =
      new Key<>(
          "ptp.attitude_latency",
          LATENCY,
          new Constant("0ms..512ms"),
          "How late the platform's attitude reaches the host.");
  static final Key<Range> COLLECT_LATENCY =
      new Key<>(
          "ptp.collect_latency",
          LATENCY,
          new Constant("100us..500us"),
          "How long after its second the data of the payload GNSS or star tracker enter the network.");
  static final Key<Duration> DATA_LIMIT =
      new Key<>(
          "ptp.data_limit",
          DurationType.positiveUpTo(ofSeconds(10)),
          new Constant("1ms"),
          "The limit on the delay plus the time error of those data.");
  static final Key<Duration> NEED =
      new Key<>(
          "ptp.payloads.*.need",
          DurationType.positiveUpTo(ofHours(1)),
          new Required(),
          "How far a payload's time may be from UTC.");
  static final Key<TimingMethod> METHOD =
      new Key<>(
          "ptp.payloads.*.method",
          new ChoiceType<>(List.of(TimingMethod.values())),
          new Derived("the method recommended for the need"),
          "How the payload gets its time.");

  static final List<Key<?>> ALL =
      List.of(
          SWITCH_TERMINALS,
          BUS_TERMINALS,
          LINK_MBAUD,
          LINK_SHARE,
          AGEING,
          NOISE,
          PULSE,
          GNSS_PULSE_ERROR,
          TIME_CODE_LATENCY,
          LABEL_LATENCY,
          ATTITUDE_LATENCY,
          COLLECT_LATENCY,
          DATA_LIMIT,
          NEED,
          METHOD);

  private NetworkKeys() {}
}
