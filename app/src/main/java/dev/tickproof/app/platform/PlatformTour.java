package dev.tickproof.app.platform;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A scenario that meets each accuracy requirement's case once, at a pace that suits the mission.
 */
final class PlatformTour {
  /** Time for a dozen telemetry frames. */
  private static final Duration MEASURING = Duration.ofMinutes(2);

  private static final Duration MARGIN = Duration.ofSeconds(30);

  private final List<Scenario.Event> events = new ArrayList<>();
  private Duration now = Duration.ZERO;

  private PlatformTour() {}

  static Scenario of(Mission mission) {
    PlatformTour tour = new PlatformTour();
    RestoreSpec restore = PlatformSpec.of(mission).restore();
    Duration exchange =
        restore.waitTime().plus(restore.sendLatency().max().multipliedBy(32)).plus(MARGIN);
    Duration restart =
        restore.resetTime().max().plus(exchange.multipliedBy(restore.sources().size()));
    tour.pass(restart);
    tour.take(new ScenarioAction.Reset(), restart);
    tour.take(new ScenarioAction.Switchover(), restart);
    mission
        .correction()
        .ifPresent(
            correction -> {
              tour.take(
                  new ScenarioAction.Force(), exchange.plus(correction.period().multipliedBy(3)));
              tour.take(new ScenarioAction.Autonomous(false), MEASURING);
              tour.take(
                  new ScenarioAction.GroundCorrection(), correction.commandDelay().plus(MARGIN));
              tour.take(new ScenarioAction.Autonomous(true), Duration.ZERO);
            });
    mission
        .pulses()
        .ifPresent(
            pulses -> {
              // A short outage over the end of a window, which must not cost the calibration.
              Duration window = pulses.calibrationWindow().truncatedTo(ChronoUnit.SECONDS);
              tour.now = window.multipliedBy(tour.now.plus(MARGIN).dividedBy(window) + 2);
              Duration gap =
                  Collections.min(
                      List.of(pulses.maxOutage().truncatedTo(ChronoUnit.MICROS), MARGIN));
              tour.take(new ScenarioAction.GpsOutage(gap), gap.plus(MARGIN));
              tour.take(
                  new ScenarioAction.GpsOutage(pulses.maxOutage().truncatedTo(ChronoUnit.MICROS)),
                  pulses.maxOutage().plus(MARGIN));
            });
    return new Scenario(
        "A tour of the platform", Optional.of(tour.now), OptionalLong.empty(), tour.events);
  }

  private void take(ScenarioAction action, Duration lasting) {
    events.add(new Scenario.Event(now, action));
    pass(lasting);
  }

  private void pass(Duration span) {
    now = now.plusSeconds(span.toSeconds() + 1);
  }
}
