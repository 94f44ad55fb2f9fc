package dev.tickproof.app.restore;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mission's names for the addresses in a trace. */
final class TerminalNames {
  private final Map<Integer, String> names = new LinkedHashMap<>();

  TerminalNames(Mission mission) {
    RestoreSpec restore = mission.restore().orElseThrow();
    restore.sources().forEach(terminal -> names.put(terminal.address(), terminal.name()));
    restore.stores().forEach(terminal -> names.put(terminal.address(), terminal.name()));
  }

  String of(TlaValue address) {
    return names.getOrDefault(address.asInt(), "a source");
  }

  List<String> all() {
    return List.copyOf(names.values());
  }
}
