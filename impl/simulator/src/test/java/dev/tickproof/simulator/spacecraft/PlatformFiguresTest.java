package dev.tickproof.simulator.spacecraft;

import static dev.tickproof.simulator.spacecraft.Flights.at;
import static dev.tickproof.simulator.spacecraft.Flights.fly;
import static dev.tickproof.simulator.spacecraft.Flights.hxmt;
import static dev.tickproof.simulator.spacecraft.Flights.measure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Series;
import dev.tickproof.simulator.outcome.Violation;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The papers' figures, from the simulated platform. */
class PlatformFiguresTest {
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void aBroadcastTakes123MicrosecondsAndNamesItsLastBit() {
    Outcome outcome = fly(hxmt(), 1, Duration.ofMinutes(5));
    assertThat(measure(outcome, "broadcast_latency").worstNs()).isEqualTo(123_000);
    assertThat(measure(outcome, "broadcast_error").worstNs()).isLessThanOrEqualTo(25_000);
    Outcome uncompensated = fly(hxmt("distribution.compensation=0s"), 1, Duration.ofMinutes(5));
    assertThat(uncompensated.violations())
        .extracting(Violation::requirement)
        .containsExactly("DIS-1");
  }

  @Test
  void withCalibratedLatenciesAGpsCorrectionLeavesUnder600Microseconds() {
    Outcome outcome =
        fly(hxmt("restore.send_latency=200us", "restore.compute_latency=400us"), 1, HOUR);
    assertThat(measure(outcome, "gps_correction_error").worstNs()).isBetween(505_000L, 599_999L);
    assertThat(outcome.counts()).containsEntry("gps_corrections", 59L);
    assertThat(outcome.violations()).isEmpty();
  }

  @Test
  void aRecoveryLeavesDelta1PlusDelta2WhereImportantDataLeavesSeconds() {
    Mission mission =
        hxmt(
            "restore.send_latency=300us",
            "restore.send_compensation=200us",
            "restore.compute_latency=400us",
            "restore.compute_compensation=250us",
            "restore.reset_time=10s");
    Outcome outcome = fly(mission, 1, Duration.ofMinutes(3), at(100, new ScenarioAction.Reset()));
    Measure recovery = measure(outcome, "recovery_error");
    assertThat(List.of(recovery.leastNs(), recovery.mostNs()))
        .allSatisfy(each -> assertThat(each).isBetween(224_000L, 276_000L));
    assertThat(measure(outcome, "coarse_time_error").mostNs()).isLessThan(-10_000_000_000L);
  }

  @Test
  void aShortCalibrationWindowDoesNotLastTheOutage() {
    Scenario.Event outage = at(1300, new ScenarioAction.GpsOutage(Duration.ofMinutes(20)));
    Outcome sound = fly(hxmt(), 1, HOUR, outage);
    assertThat(measure(sound, "tag_error").worstNs()).isBetween(500L, 10_000L);
    assertThat(sound.violations()).isEmpty();
    assertThat(fly(hxmt("pps.calibration_window=2s"), 1, HOUR, outage).violations())
        .extracting(Violation::requirement)
        .containsExactly("PPS-4");
  }

  @Test
  void theGroundCancelsBothTheErrorAndTheDrift() {
    Scenario.Event[] events = {
      at(20, new ScenarioAction.Autonomous(false)),
      at(21, new ScenarioAction.SignalFails(Duration.ofDays(1))),
      at(3000, new ScenarioAction.GroundCorrection())
    };
    Outcome corrected = fly(hxmt(), 1, HOUR.multipliedBy(2), events);
    Outcome left = fly(hxmt(), 1, HOUR.multipliedBy(2), Arrays.copyOf(events, 2));
    assertThat(measure(corrected, "central_correction_error").worstNs()).isLessThan(2_000_000);
    assertThat(finalErrorNs(left)).isGreaterThan(20_000_000);
    assertThat(finalErrorNs(corrected)).isLessThan(3_000_000);
    assertThat(corrected.violations()).isEmpty();
  }

  @Test
  void theSecondsWrapWithoutAViolation() {
    Outcome outcome =
        Spacecraft.fly(
            new Voyage(
                hxmt(),
                Scenario.QUIET,
                1,
                Duration.ofSeconds(-100),
                Duration.ofMinutes(5),
                Duration.ZERO));
    assertThat(measure(outcome, "tag_error").samples()).isGreaterThan(1000);
    assertThat(outcome.violations()).isEmpty();
  }

  private static long finalErrorNs(Outcome outcome) {
    List<Series.Point> points = outcome.allSeries().get(0).points();
    return Math.abs(points.get(points.size() - 1).mostNs());
  }
}
