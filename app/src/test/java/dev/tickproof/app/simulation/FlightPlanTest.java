package dev.tickproof.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.mission.ScenarioReader;
import dev.tickproof.mission.ScenarioWriter;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlightPlanTest {
  private static final FlightPlan.Options ONE_RUN =
      new FlightPlan.Options(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  private static final FlightPlan.Options CAMPAIGN =
      new FlightPlan.Options(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(9));

  @Test
  void theDefaultsAreThoseOfTheManual() throws MissionException {
    Voyage single = new FlightPlan(mission("spacecraft"), Optional.empty(), ONE_RUN).voyage(0);
    Voyage third = new FlightPlan(mission("spacecraft"), Optional.empty(), CAMPAIGN).voyage(2);

    assertThat(List.of(single.seed(), single.length(), single.networkTime()))
        .isEqualTo(List.of(1L, Duration.ofHours(1), Duration.ofMinutes(20)));
    assertThat(single.scenario().events()).isEmpty();
    assertThat(List.of(third.seed(), third.length(), third.networkTime()))
        .isEqualTo(List.of(3L, Duration.ofMinutes(10), Duration.ofMillis(100)));
    assertThat(third.scenario().events()).isNotEmpty();
  }

  @Test
  void theNetworkFliesPastItsLastEventAndAGivenScenarioIsKept() throws MissionException {
    Scenario late =
        Scenario.QUIET.with(
            List.of(new Scenario.Event(Duration.ofMinutes(5), new ScenarioAction.PulseSwitch())));

    Voyage voyage = new FlightPlan(mission("spacecraft"), Optional.of(late), CAMPAIGN).voyage(2);

    assertThat(voyage.networkTime()).isBetween(Duration.ofMillis(300_100), Duration.ofMinutes(6));
    assertThat(voyage.scenario()).isEqualTo(late);
  }

  @Test
  void theCommandLineOutranksTheScenario() throws MissionException {
    Scenario stated =
        new Scenario("stated", Optional.of(Duration.ofDays(1)), OptionalLong.of(7), List.of());
    var options =
        new FlightPlan.Options(
            Optional.of(Duration.ofSeconds(3)),
            Optional.of(8L),
            Optional.empty(),
            Optional.empty());

    Voyage voyage = new FlightPlan(mission("spacecraft"), Optional.of(stated), options).voyage(0);

    assertThat(List.of(voyage.seed(), voyage.length(), voyage.networkTime()))
        .isEqualTo(List.of(8L, Duration.ofSeconds(3), Duration.ofSeconds(3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spacecraft", "hxmt", "geo-recovery", "payload-network"})
  void everyDrawnRunCanBeSavedAndReadBack(String example) throws MissionException {
    Mission mission = mission(example);
    for (int run = 0; run < 100; run++) {
      Voyage drawn = new FlightPlan(mission, Optional.empty(), CAMPAIGN).voyage(run);
      Scenario recorded = drawn.recorded("drawn");

      Scenario read =
          ScenarioReader.read(
              "drawn.yaml", ScenarioWriter.text(recorded), mission, ONE_RUN.horizon());

      assertThat(new FlightPlan(mission, Optional.of(read), ONE_RUN).voyage(0))
          .isEqualTo(Voyage.replaying(mission, recorded));
    }
  }

  private static Mission mission(String example) throws MissionException {
    return MissionReader.read(Path.of("../examples", example + ".yaml"), List.of());
  }
}
