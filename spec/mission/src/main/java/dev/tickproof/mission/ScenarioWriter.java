package dev.tickproof.mission;

import java.util.ArrayList;
import java.util.List;

/** Writes a scenario file that {@link ScenarioReader} reads back as the same scenario. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  public static String text(Scenario scenario) {
    List<String> lines = new ArrayList<>();
    lines.add(Fields.FORMAT.text(Keys.CURRENT_FORMAT));
    lines.add(Fields.NAME.text(scenario.name()));
    scenario.duration().map(Fields.DURATION::text).ifPresent(lines::add);
    scenario.seed().ifPresent(seed -> lines.add(Fields.SEED.text(seed)));
    scenario.start().map(Fields.START::text).ifPresent(lines::add);
    scenario.networkTime().map(Fields.NETWORK_TIME::text).ifPresent(lines::add);
    lines.add(Fields.EVENTS + (scenario.events().isEmpty() ? ": []" : ":"));
    for (Scenario.Event event : scenario.events()) {
      List<String> action = ScenarioActions.formOf(event.action()).texts(event.action());
      lines.add("  - {" + Fields.AT.text(event.at()) + ", " + String.join(", ", action) + "}");
    }
    return String.join("\n", lines) + "\n";
  }
}
