package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.outcome.Measure;
import dev.tickproof.simulator.outcome.Outcome;
import dev.tickproof.simulator.outcome.Violation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;

/** Flies missions that have only a payload network. */
final class NetworkRuns {
  static final Duration HUNDRED_PERIODS = Duration.ofMillis(100);

  private NetworkRuns() {}

  static Mission mission(String... settings) {
    try {
      return MissionReader.read(Path.of("../../examples/payload-network.yaml"), List.of(settings));
    } catch (MissionException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Voyage voyage(Mission mission, long seed, Duration length, List<Scenario.Event> events) {
    return new Voyage(
        mission, Scenario.QUIET.with(events), seed, Voyage.USUAL_START, length, length);
  }

  static Outcome fly(Mission mission, Duration length, Scenario.Event... events) {
    return Spacecraft.fly(voyage(mission, 1, length, List.of(events)));
  }

  static Outcome flyWithFaults(Mission mission, long seed) {
    Duration length = mission.ptp().orElseThrow().period().multipliedBy(100);
    return Spacecraft.fly(
        voyage(
            mission,
            seed,
            length,
            NetworkFaults.draw(mission, new SplittableRandom(seed), length)));
  }

  static Scenario.Event at(long micros, ScenarioAction action) {
    return new Scenario.Event(Duration.ofNanos(1000 * micros), action);
  }

  static Measure measure(Outcome outcome, String id) {
    return outcome.measures().stream()
        .filter(each -> each.id().equals(id) && each.samples() > 0)
        .findFirst()
        .orElseThrow();
  }

  static List<String> broken(Outcome outcome) {
    return outcome.violations().stream().map(Violation::requirement).toList();
  }
}
