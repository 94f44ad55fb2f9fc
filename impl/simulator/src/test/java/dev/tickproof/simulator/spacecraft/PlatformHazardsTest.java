package dev.tickproof.simulator.spacecraft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.outcome.Outcome;
import java.time.Duration;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawn faults break nothing with the guards on, and show each hazard without its guard. */
class PlatformHazardsTest {
  private static final Duration LENGTH = Duration.ofMinutes(5);

  private static Stream<String> violations(Mission mission, int runs, String requirement) {
    return LongStream.rangeClosed(1, runs)
        .boxed()
        .flatMap(
            seed ->
                Spacecraft.fly(
                        new Voyage(
                            mission,
                            FaultScenarios.draw(mission, seed, LENGTH, Duration.ZERO),
                            seed,
                            Voyage.USUAL_START,
                            LENGTH,
                            Duration.ZERO))
                    .violations()
                    .stream()
                    .filter(violation -> violation.requirement().startsWith(requirement))
                    .map(violation -> "seed " + seed + ": " + violation));
  }

  @Test
  void withTheGuardsOnNothingIsViolated() {
    assertThat(violations(Flights.hxmt(), Integer.getInteger("runs", 300), "").limit(8)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100_000, 10_000_000})
  void aSecondForcedCommandIsNotTakenForAnEarlyPeriod(long laterNs) {
    Scenario.Event first = Flights.at(30, new ScenarioAction.Force());
    Scenario.Event second = new Scenario.Event(first.at().plusNanos(laterNs), first.action());
    Outcome outcome = Flights.fly(Flights.hxmt(), 1, Duration.ofSeconds(40), first, second);
    assertThat(outcome.counts()).containsEntry("gps_corrections", 2L);
    assertThat(outcome.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hold_distribution, RES-6", "fresh_difference, REC-5", "source_validity, RES-5",
        "void_exchange_on_step, COR-5",
    "lockout_alarm, COR-9", "single_second_event, COR-8", "save_correction_mode, COR-7",
        "drop_overtaken_central, COR-6",
    "refresh_after_correction, DIS-2", "fresh_label, PPS-3", "confirm_pulse, PPS-4"
  })
  void withoutAGuardItsHazardShows(String guard, String requirement) {
    assertThat(
            violations(Flights.hxmt("guards." + guard + "=false"), 3000, requirement).findFirst())
        .isPresent();
  }
}
