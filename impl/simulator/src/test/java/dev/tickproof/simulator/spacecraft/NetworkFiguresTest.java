package dev.tickproof.simulator.spacecraft;

import static dev.tickproof.simulator.spacecraft.NetworkRuns.HUNDRED_PERIODS;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.fly;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.measure;
import static dev.tickproof.simulator.spacecraft.NetworkRuns.mission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the network's figures in docs/figures.md, on shorter runs. */
class NetworkFiguresTest {
  /**
   * The error is the drift over a period, 250 ns a second, plus at most a tick. A frame is 116
   * bytes.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.8",
    "10, 2, 0.08",
    "100, 25, 0.008",
    "500, 125, 0.0016",
    "1000, 250, 0.0008"
  })
  void oneHopErrsByItsDriftAndTakesLessThanThePublishedShare(
      long periodMs, long driftNs, double percent) {
    Outcome outcome =
        fly(mission("ptp.period=" + periodMs + "ms"), Duration.ofMillis(300 * periodMs));
    long linkNs = measure(outcome, "ptp_link_time_source").worstNs();

    assertThat(measure(outcome, "ptp_error_switch").worstNs()).isBetween(driftNs - 3, driftNs + 11);
    assertThat((double) linkNs)
        .isCloseTo(2 * 116 * 10 / 4.25, within(1.0))
        .isLessThan(percent * periodMs * 10_000);
  }

  @Test
  void fortyNanosecondsOfAsymmetryLeaveTwenty() {
    Measure fine =
        measure(
            fly(mission("ptp.asymmetry=40ns", "ptp.stamp_khz=1000000"), HUNDRED_PERIODS),
            "ptp_round_error");
    Measure usual = measure(fly(mission("ptp.asymmetry=40ns"), HUNDRED_PERIODS), "ptp_round_error");

    assertThat(List.of(fine.leastNs(), fine.mostNs()))
        .allMatch(ns -> Math.abs(Math.abs(ns) - 20) <= 1);
    assertThat(List.of(usual.leastNs(), usual.mostNs()))
        .allMatch(ns -> Math.abs(Math.abs(ns) - 20) <= 10);
  }

  @Test
  void payloadSourcesAreThreeOrdersOfMagnitudeBetterThanThePlatformsData() {
    Outcome outcome = fly(mission("ptp.period=10ms"), Duration.ofSeconds(20));

    assertThat(
            measure(outcome, "shared_delay_platform_position").worstNs()
                / measure(outcome, "shared_delay_and_error").worstNs())
        .isBetween(1000L, 9999L);
    assertThat(measure(outcome, "utc_network_gnss").worstNs()).isBetween(20L, 100L);
    assertThat(measure(outcome, "utc_forwarded_code").worstNs())
        .isBetween(50_000_000L, 61_000_000L);
  }
}
