package dev.tickproof.simulator.spacecraft;

import static dev.tickproof.simulator.spacecraft.NetworkRuns.HUNDRED_PERIODS;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.at;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.broken;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.fly;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.measure;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.mission;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.voyage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.flight.ptp.PtpPorts;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.mission.ScenarioAction.FrameFault;
import dev.tickproof.mission.ScenarioAction.FramesFail;
import dev.tickproof.simulator.network.NetworkSoftware;
import dev.tickproof.simulator.network.NetworkTap;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkPartTest {
  private static final String SLOW = "ptp.period=100ms";
  private static final Duration HALF_A_MINUTE = Duration.ofSeconds(30);

  @Test
  void everyNodeAndPayloadHasASeriesAndEveryPayloadARecommendation() {
    Outcome outcome = fly(mission(SLOW), HALF_A_MINUTE);

    assertThat(outcome.violations()).isEmpty();
    assertThat(outcome.allSeries())
        .allMatch(series -> !series.points().isEmpty())
        .extracting(Series::node)
        .containsExactlyInAnyOrder(
            "ptp_switch",
            "ptp_bridge",
            "ptp_terminal",
            "ptp_terminal_2",
            "ptp_switch_terminal_1",
            "ptp_switch_terminal_2",
            "ptp_switch_terminal_3",
            "network_payload_pulsar_timer",
            "network_payload_camera",
            "network_payload_orbit_control",
            "network_payload_life_science");
    assertThat(outcome.notes())
        .hasSize(4)
        .anyMatch(
            note ->
                note.startsWith("camera needs 1 µs, which is class 2. Recommended: network_gnss"));
    assertThat(outcome.counts().get("shared_sets_aligned")).isBetween(27L, 28L);
    assertThat(outcome.counts().get("shared_labels_paired")).isBetween(28L, 29L);
  }

  @Test
  void theNetworkStopsWhenItsTimeIsUp() {
    Scenario late = Scenario.QUIET.with(List.of(at(500_000, new ScenarioAction.PulseSwitch())));
    Outcome outcome =
        Spacecraft.fly(
            new Voyage(
                mission(), late, 1, Voyage.USUAL_START, Duration.ofDays(1), HUNDRED_PERIODS));

    assertThat(outcome.counts().get("ptp_rounds")).isBetween(690L, 1400L);
    assertThat(outcome.notes()).anyMatch(note -> note.contains("was left out"));
    assertThat(outcome.violations()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theTerminalComesBackAfterARestart(ScenarioAction.NetworkNode node) {
    Outcome outcome =
        fly(mission(SLOW), HALF_A_MINUTE, at(5_000_000, new ScenarioAction.NodeRestart(node)));
    Series terminal =
        outcome.allSeries().stream()
            .filter(each -> each.node().equals("ptp_terminal"))
            .findFirst()
            .orElseThrow();

    assertThat(outcome.violations()).isEmpty();
    assertThat(terminal.points())
        .noneMatch(point -> point.atNs() > 5_010_000_000L && point.atNs() < 5_950_000_000L)
        .anyMatch(point -> point.atNs() > 29_000_000_000L);
  }

  @Test
  void aPayloadThatNeedsTheGnssIsExcusedDuringAFallbackButNotByDesign() {
    Outcome fallback =
        fly(mission(), HUNDRED_PERIODS, at(50_000, new ScenarioAction.PulseSwitch()));

    assertThat(fallback.violations()).isEmpty();
    assertThat(measure(fallback, "network_payload_orbit_control").mostNs()).isBetween(1900L, 2100L);
    assertThat(fallback.notes()).anyMatch(note -> note.contains("stood in"));
    assertThat(broken(fly(mission("ptp.pulse=platform"), HUNDRED_PERIODS)))
        .containsExactly("PTP-7");
  }

  @ParameterizedTest
  @CsvSource({"LOST, 500, 0, in a row", "DELAYED, 1, 5000, outlived"})
  void faultsBeyondTheAssumptionsAreANoteAndNoViolation(
      FrameFault fault, int count, long lateMicros, String words) {
    Outcome outcome =
        fly(
            mission(),
            HUNDRED_PERIODS,
            at(10_000, new FramesFail(fault, count, Duration.ofNanos(1000 * lateMicros))));

    assertThat(outcome.violations()).isEmpty();
    assertThat(outcome.notes()).anyMatch(note -> note.contains(words));
    assertThat(outcome.counts()).containsEntry("ptp_frames_failed", (long) count);
  }

  @ParameterizedTest
  @CsvSource({
    "ptp.accuracy=20ns, PTP-3 PTP-5",
    "ptp.link_share=0.001%, PTP-6",
    "ptp.payloads.life_science.need=20ms, PTP-7",
    "ptp.gnss_pulse_error=200ns, PTP-7",
    "ptp.collect_latency=0ms..1ms, INF-1",
    "ptp.time_code_latency=0ms..501ms, PTP-7 INF-1"
  })
  void aDesignThatBreaksALimitIsAViolation(String setting, String requirements) {
    assertThat(broken(fly(mission(SLOW, setting), HALF_A_MINUTE)))
        .containsExactlyInAnyOrder(requirements.split(" "));
  }

  /** The bridge's software is tampered with at its ports. */
  @ParameterizedTest
  @CsvSource({"stepClock, PTP-1", "refused, PTP-1", "turnAround, PTP-4"})
  void aNodeThatLeavesOutAnOutputIsCaught(String output, String requirement) {
    NetworkTap tap =
        new NetworkTap() {
          @Override
          public NetworkSoftware wrap(NetworkSoftware flight) {
            return (node, twoStep, sequence, ports) ->
                flight.start(node, twoStep, sequence, without(output, ports));
          }
        };
    List<Scenario.Event> mangled =
        List.of(at(50_000, new FramesFail(FrameFault.CORRUPTED, 2, Duration.ZERO)));

    assertThat(
            broken(
                Spacecraft.fly(
                    voyage(mission(), 1, HUNDRED_PERIODS, mangled), percent -> {}, Taps.of(tap))))
        .contains(requirement);
  }

  private static PtpPorts without(String output, PtpPorts ports) {
    return (PtpPorts)
        java.lang.reflect.Proxy.newProxyInstance(
            PtpPorts.class.getClassLoader(),
            new Class<?>[] {PtpPorts.class},
            (proxy, method, arguments) ->
                method.getName().equals(output) ? null : method.invoke(ports, arguments));
  }
}
