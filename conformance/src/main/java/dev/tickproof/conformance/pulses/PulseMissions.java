package dev.tickproof.conformance.pulses;

import dev.tickproof.mission.Mission;
import dev.tickproof.mission.MissionException;
import dev.tickproof.mission.MissionReader;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik's missions, sound or not. Their windows and outages are short enough to fit in a run. */
final class PulseMissions {
  private static final String TEXT =
      """
      format: 1
      name: drawn
      pps: {label_latency: 0ms..500ms, max_outage: 20min, calibration_window: 600s}
      """;

  private PulseMissions() {}

  /** The settings that tell a drawn mission from the plain one, as {@code --set} takes them. */
  static Arbitrary<List<String>> overrides() {
    List<Arbitrary<String>> settings =
        List.of(
            oneOf("clock.tick", "25us", "16us"),
            oneOf("clock.drift", "5e-7", "2e-5", "1e-3"),
            oneOf(
                "pps.label_latency", "0ms..500ms", "200ms..400ms", "0s..1300ms", "1100ms..1900ms"),
            oneOf("pps.max_outage", "0s", "20min"),
            oneOf("pps.calibration_window", "1s", "2s"),
            oneOf("pps.offer_delay", "0ms..125ms", "10ms..400ms"),
            oneOf("pps.poll_period", "125ms", "310ms"),
            oneOf("pps.bus_wait", "200us", "5ms", "100ms"),
            oneOf("guards.fresh_label", "true", "false"),
            oneOf("guards.confirm_pulse", "true", "false"));
    return Combinators.combine(settings).as(List::copyOf);
  }

  static Mission with(List<String> overrides) {
    try {
      return MissionReader.read("drawn", TEXT, overrides);
    } catch (MissionException e) {
      throw new IllegalStateException("A drawn mission is not valid.", e);
    }
  }

  private static Arbitrary<String> oneOf(String key, String... values) {
    return Arbitraries.of(values).map(value -> key + "=" + value);
  }
}
