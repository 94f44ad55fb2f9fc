package dev.tickproof.simulator.spacecraft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Flies HXMT's platform. */
final class Flights {
  private Flights() {}

  static Mission hxmt(String... settings) {
    try {
      return MissionReader.read(Path.of("../../examples/hxmt.yaml"), List.of(settings));
    } catch (MissionException e) {
      throw new AssertionError(e);
    }
  }

  static Scenario.Event at(long seconds, ScenarioAction action) {
    return new Scenario.Event(Duration.ofSeconds(seconds), action);
  }

  static Outcome fly(Mission mission, long seed, Duration length, Scenario.Event... events) {
    return Spacecraft.fly(
        new Voyage(
            mission,
            Scenario.QUIET.with(List.of(events)),
            seed,
            Voyage.USUAL_START,
            length,
            Duration.ZERO));
  }

  static Measure measure(Outcome outcome, String id) {
    Measure measure =
        outcome.measures().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    assertThat(measure.samples()).as(id).isPositive();
    return measure;
  }
}
