package dev.tickproof.app.platform;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.flight.bus1553.CommandWord;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mission's names for the addresses in a trace. */
final class TerminalNames {
  private final Map<Integer, String> names = new LinkedHashMap<>();

  TerminalNames(Mission mission) {
    PlatformSpec platform = PlatformSpec.of(mission);
    platform.answering().forEach(terminal -> names.put(terminal.address(), terminal.name()));
    platform.restore().stores().forEach(terminal -> names.put(terminal.address(), terminal.name()));
    names.put(CommandWord.BROADCAST_ADDRESS, "everyone");
  }

  String of(TlaValue address) {
    return names.getOrDefault(address.asInt(), "a source");
  }

  List<String> all() {
    return List.copyOf(names.values());
  }
}
