package dev.tickproof.mission;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.List;

/** Missions for the tests, and short ways to read them. */
final class Missions {

  static final Path ROOT = Path.of("../..");

  /** Only the required keys. The wait is on line 5, and a line added at the end is line 9. */
  static final String MINIMAL =
      """
      format: 1
      name: HXMT
      restore:
        sources: [aocc, gps]
        wait: 1s                       # Td
        send_latency: 150us..250us     # ΔT1, assumed
        compute_latency: 300us..500us  # ΔT2, assumed
        accuracy: 1ms                  # assumed
      """;

  private Missions() {}

  static Mission read(String text, String... overrides) throws MissionException {
    return MissionReader.read("mission.yaml", text, List.of(overrides));
  }

  static RestoreSpec restore(String text, String... overrides) throws MissionException {
    return read(text, overrides).restore().orElseThrow();
  }

  static List<String> problems(String text, String... overrides) {
    return assertThatExceptionOfType(MissionException.class)
        .isThrownBy(() -> read(text, overrides))
        .actual()
        .problems();
  }

  static Setting setting(Mission mission, String key) {
    return mission.settings().stream().filter(s -> s.key().equals(key)).findFirst().orElseThrow();
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name + ".yaml");
  }
}
