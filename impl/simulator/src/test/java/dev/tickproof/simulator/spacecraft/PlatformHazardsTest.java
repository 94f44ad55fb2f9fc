package dev.tickproof.simulator.spacecraft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import java.time.Duration;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
