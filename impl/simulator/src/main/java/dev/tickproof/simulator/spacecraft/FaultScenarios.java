package dev.tickproof.simulator.spacecraft;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.PulseSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Scenario;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Draws the faults and commands of a campaign. Hazards lie in coincidences, so events come in
 * bursts whose gaps are as long as a message, a wait, a second or a period.
 */
public final class FaultScenarios {
  private static final int MOST_BURSTS = 6;
  private static final int MOST_IN_A_BURST = 4;

  private final Mission mission;
  private final PlatformSpec platform;
  private final SplittableRandom random;
  private final List<Supplier<ScenarioAction>> faults = new ArrayList<>();
  private final List<Supplier<ScenarioAction>> commands = new ArrayList<>();

  private FaultScenarios(Mission mission, long seed) {
    this.mission = mission;
    this.platform = PlatformSpec.of(mission);
    // Apart from the stream that the same seed gives the run.
    this.random = new SplittableRandom(seed).split();
    if (Spacecraft.hasPlatform(mission)) {
      addFaults();
    }
    if (platform.corrects()) {
      addCommands();
    }
  }

  /** The same arguments give the same scenario. */
  public static Scenario draw(Mission mission, long seed, Duration length, Duration networkTime) {
    return new FaultScenarios(mission, seed).draw(seed, length, networkTime);
  }

  private Scenario draw(long seed, Duration length, Duration networkTime) {
    List<Scenario.Event> events = new ArrayList<>();
    for (int burst = faults.isEmpty() ? 0 : 1 + random.nextInt(MOST_BURSTS); burst > 0; burst--) {
      Duration at = upTo(length);
      boolean commanding = !commands.isEmpty() && random.nextBoolean();
      if (commanding) {
        events.add(new Scenario.Event(at, new ScenarioAction.Autonomous(false)));
      }
      for (int left = 1 + random.nextInt(MOST_IN_A_BURST);
          left > 0 && at.compareTo(length) < 0;
          left--) {
        boolean command = !commands.isEmpty() && random.nextInt(4) < (commanding ? 3 : 1);
        events.add(new Scenario.Event(at, oneOf(command ? commands : faults).get()));
        at = at.plus(span());
      }
    }
    if (mission.ptp().isPresent()) {
      events.addAll(NetworkFaults.draw(mission, random, networkTime));
    }
    return new Scenario(
        "Drawn faults, seed " + seed, Optional.of(length), OptionalLong.of(seed), events);
  }

  private void addFaults() {
    List<Terminal> terminals =
        Stream.concat(platform.answering().stream(), platform.restore().stores().stream()).toList();
    faults.add(ScenarioAction.Reset::new);
    faults.add(ScenarioAction.Switchover::new);
    faults.add(
        () ->
            new ScenarioAction.MessagesFail(
                oneOf(List.of(ScenarioAction.MessageFault.values())), 1 + random.nextInt(6)));
    faults.add(
        () -> new ScenarioAction.BusFails(oneOf(List.of(ScenarioAction.BusName.values())), span()));
    if (mission.restore().isPresent()) {
      faults.add(() -> new ScenarioAction.Silent(oneOf(terminals).name(), span()));
      faults.add(() -> new ScenarioAction.Busy(oneOf(terminals).name(), span()));
      terminals.stream()
          .filter(terminal -> terminal.kind() == TerminalKind.FOLLOWER)
          .forEach(follower -> faults.add(() -> new ScenarioAction.LosesTime(follower.name())));
    }
    if (mission.pulses().isPresent() || platform.answering().contains(platform.receiver())) {
      faults.add(() -> new ScenarioAction.GpsOutage(outage()));
      faults.add(() -> new ScenarioAction.ReceiverSwitchover(outage()));
    }
    if (platform.broadcasts()) {
      faults.add(() -> new ScenarioAction.SignalFails(outage()));
    }
  }

  private void addCommands() {
    commands.add(() -> new ScenarioAction.Autonomous(true));
    commands.add(ScenarioAction.Force::new);
    commands.add(ScenarioAction.Force::new);
    commands.add(
        () -> new ScenarioAction.Central(random.nextBoolean() ? span() : span().negated()));
    commands.add(() -> new ScenarioAction.Central(upTo(Duration.ofSeconds(2)).minusSeconds(1)));
    commands.add(
        () ->
            new ScenarioAction.Uniform(
                random.nextBoolean()
                    ? ScenarioAction.Direction.FASTER
                    : ScenarioAction.Direction.SLOWER,
                oneOf(List.of(1, 2, 30, 65_535))));
    commands.add(() -> new ScenarioAction.Uniform(ScenarioAction.Direction.STOP, 0));
    commands.add(
        () ->
            new ScenarioAction.Telecommand(
                random.ints(1 + random.nextInt(5), 0, 256).boxed().toList()));
    commands.add(ScenarioAction.GroundCorrection::new);
  }

  private Duration outage() {
    return random.nextBoolean()
        ? span()
        : upTo(mission.pulses().map(PulseSpec::maxOutage).orElse(Duration.ofMinutes(20)));
  }

  private Duration span() {
    RestoreSpec restore = platform.restore();
    return upTo(
        oneOf(
            List.of(
                restore.sendLatency().max().multipliedBy(4),
                restore.waitTime(),
                Duration.ofSeconds(1),
                restore.refreshPeriod())));
  }

  /** At least a microsecond. */
  private Duration upTo(Duration most) {
    return Duration.ofNanos((1 + random.nextLong(Math.max(1, most.toNanos() / 1000 - 1))) * 1000);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
