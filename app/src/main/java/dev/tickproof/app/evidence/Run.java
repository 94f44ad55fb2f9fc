package dev.tickproof.app.evidence;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * All that may differ between two runs on the same input.
 *
 * @param machine such as the system, the Java version and the number of cores
 */
public record Run(Instant date, Duration total, List<Timing> timings, List<Fact> machine) {
  /** How long a check took. */
  public record Timing(String check, Duration elapsed) {}

  /** Something about the machine or its tools. */
  public record Fact(String name, String text) {}

  public Run {
    timings = List.copyOf(timings);
    machine = List.copyOf(machine);
  }

  /** The system, the Java version and the number of cores. Nothing that names a host or user. */
  public static List<Fact> thisMachine() {
    return List.of(
        new Fact("system", System.getProperty("os.name") + " " + System.getProperty("os.arch")),
        new Fact("java", Runtime.version().toString()),
        new Fact("cores", Integer.toString(Runtime.getRuntime().availableProcessors())));
  }
}
