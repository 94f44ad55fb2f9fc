package dev.tickproof.app.simulation;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PtpSpec;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioActions;
import dev.tickproof.mission.ScenarioReader.Horizon;
import dev.tickproof.simulator.spacecraft.FaultScenarios;
import dev.tickproof.simulator.spacecraft.Voyage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Settles what to fly. The command line outranks the scenario, which outranks the defaults. */
public record FlightPlan(Mission mission, Optional<Scenario> scenario, Options options) {
  private static final long USUAL_SEED = 1;
  private static final Duration USUAL_NETWORK_TIME = Duration.ofMinutes(20);

  /** The network's time in a campaign, and what it is given after its last event. */
  private static final int NETWORK_PERIODS = 100;

  /**
   * What the command line says.
   *
   * @param runs makes it a campaign
   */
  public record Options(
      Optional<Duration> duration,
      Optional<Long> seed,
      Optional<Duration> networkTime,
      Optional<Integer> runs) {
    public Horizon horizon() {
      return new Horizon(
          duration, networkTime, runs.isPresent() ? Duration.ofMinutes(10) : Duration.ofHours(1));
    }
  }

  public boolean isCampaign() {
    return options.runs().isPresent();
  }

  public boolean drawsFaults() {
    return isCampaign() && scenario.isEmpty();
  }

  /** The first run is run 0. */
  public Voyage voyage(int run) {
    Scenario given = scenario.orElse(Scenario.QUIET);
    long seed = options.seed().orElse(given.seed().orElse(USUAL_SEED)) + run;
    Duration length = options.duration().or(given::duration).orElse(options.horizon().usual());
    Duration wanted =
        options.networkTime().or(given::networkTime).orElseGet(() -> usualNetworkTime(given));
    Duration networkTime = Collections.min(List.of(wanted, length));
    Scenario flown =
        drawsFaults() ? FaultScenarios.draw(mission, seed, length, networkTime) : given;
    return new Voyage(
        mission, flown, seed, flown.start().orElse(Voyage.USUAL_START), length, networkTime);
  }

  private Duration usualNetworkTime(Scenario given) {
    if (mission.ptp().isEmpty()) {
      return USUAL_NETWORK_TIME;
    }
    PtpSpec ptp = mission.ptp().get();
    Duration periods = ptp.period().multipliedBy(NETWORK_PERIODS);
    List<Duration> ends = new ArrayList<>(List.of(isCampaign() ? periods : USUAL_NETWORK_TIME));
    given.events().stream()
        .filter(event -> ScenarioActions.isOnNetwork(event.action()))
        .forEach(event -> ends.add(event.at().plus(ptp.restartTime()).plus(periods)));
    return Collections.max(ends);
  }
}
