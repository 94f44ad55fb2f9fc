package dev.tickproof.simulator.spacecraft;

import dev.tickproof.flight.core.Bus;
import dev.tickproof.flight.core.UniformMode;
import dev.tickproof.flight.wire.TelecommandCodec;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.ScenarioAction;
import dev.tickproof.simulator.ground.GroundStation;
import dev.tickproof.simulator.platform.Fate;
import dev.tickproof.simulator.platform.Fault;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a scenario's action is to the platform's hardware. */
final class PlatformFaults {
  private PlatformFaults() {}

  static List<Fault> of(ScenarioAction action, Mission mission) {
    if (action instanceof ScenarioAction.Reset) {
      return List.of(new Fault.Reset());
    } else if (action instanceof ScenarioAction.Switchover) {
      return List.of(new Fault.Switchover());
    } else if (action instanceof ScenarioAction.MessagesFail fail) {
      return Collections.nCopies(
          fail.count(), new Fault.NextMessage(Fate.valueOf(fail.fault().name())));
    } else if (action instanceof ScenarioAction.BusFails fails) {
      return List.of(new Fault.BusFails(Bus.valueOf(fails.bus().name()), fails.lasting()));
    } else if (action instanceof ScenarioAction.Silent silent) {
      return List.of(new Fault.Silent(address(silent.terminal(), mission), silent.lasting()));
    } else if (action instanceof ScenarioAction.Busy busy) {
      return List.of(new Fault.Busy(address(busy.terminal(), mission), busy.lasting()));
    } else if (action instanceof ScenarioAction.LosesTime loses) {
      return List.of(new Fault.LosesTime(address(loses.terminal(), mission)));
    }
    return telecommand(action, mission).stream().<Fault>map(Fault.Uplink::new).toList();
  }

  private static Optional<List<Integer>> telecommand(ScenarioAction action, Mission mission) {
    if (action instanceof ScenarioAction.Autonomous autonomous) {
      return Optional.of(autonomous.enabled() ? TelecommandCodec.ENABLE : TelecommandCodec.DISABLE);
    } else if (action instanceof ScenarioAction.Force) {
      return Optional.of(TelecommandCodec.FORCE);
    } else if (action instanceof ScenarioAction.Central central) {
      return Optional.of(GroundStation.central(central.by(), mission.clock()));
    } else if (action instanceof ScenarioAction.Uniform uniform) {
      UniformMode mode =
          switch (uniform.direction()) {
            case STOP -> UniformMode.STOPPED;
            case FASTER -> UniformMode.FASTER;
            case SLOWER -> UniformMode.SLOWER;
          };
      return Optional.of(TelecommandCodec.uniform(mode, uniform.intervalSeconds()));
    }
    return action instanceof ScenarioAction.Telecommand raw
        ? Optional.of(raw.bytes())
        : Optional.empty();
  }

  private static int address(String name, Mission mission) {
    PlatformSpec spec = PlatformSpec.of(mission);
    return Stream.of(spec.answering(), spec.restore().stores(), List.of(spec.receiver()))
        .flatMap(List::stream)
        .filter(terminal -> terminal.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("The mission has no terminal " + name + "."))
        .address();
  }
}
