package dev.tickproof.app.pulses;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.protocol.Depth;
import dev.tickproof.app.protocol.Model;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.pulses.PulseConstants;
import dev.tickproof.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The bounds with which MCPulses.tla is checked. */
final class PulseModels {
  private PulseModels() {}

  /** The plans of MCPulses.tla. */
  private enum Plan {
    RELAY(
        "relay",
        "two pulses through all three nodes; offers and messages at the ends of their ranges, and"
            + " polls placed so that one just misses the offer"),
    PAIRING(
        "pairing",
        "three labels, and one after the fault, each at either end of its latency; the counter at"
            + " either end of its rate; the relay is taken for granted"),
    HOLDOVER(
        "holdover",
        "two windows, at the ends of the counter's rate and phase, with the pulses inside a window"
            + " left out; then a tag at each age that decides PPS-4, also before calibration");

    private final String label;
    private final String bound;

    Plan(String label, String bound) {
      this.label = label;
      this.bound = bound;
    }
  }

  static List<Model> of(Mission mission, Depth depth) {
    List<Model> models = new ArrayList<>();
    if (depth == Depth.DEEP) {
      models.add(
          model(
              "deep",
              "Pulses under more faults",
              mission,
              3,
              Model.Purpose.SAFETY,
              Plan.RELAY,
              Plan.PAIRING));
    }
    models.add(
        model(
            "relay",
            "Labels from receiver to payload",
            mission,
            1,
            Model.Purpose.SAFETY_AND_REPLAY,
            Plan.RELAY));
    models.add(
        model(
            "payload",
            "Pairing and holdover",
            mission,
            1,
            Model.Purpose.SAFETY_AND_REPLAY,
            Plan.PAIRING,
            Plan.HOLDOVER));
    return models;
  }

  static Model forHazard(Mission mission, String hazard) {
    return model(
        hazard,
        "Pulses without the guard against " + hazard,
        mission,
        1,
        Model.Purpose.SAFETY,
        hazard.equals("H11") ? Plan.RELAY : Plan.PAIRING);
  }

  private static Model model(
      String id, String title, Mission mission, int faults, Model.Purpose purpose, Plan... plans) {
    Map<String, TlaValue> constants = new TreeMap<>(PulseConstants.of(mission));
    constants.put(
        "Plans", TlaValue.set(Stream.of(plans).map(plan -> TlaValue.of(plan.label)).toList()));
    constants.put("MaxFaults", TlaValue.of(faults));
    List<Check.Bound> bounds = new ArrayList<>();
    for (Plan plan : plans) {
      bounds.add(new Check.Bound(plan.label, plan.bound));
    }
    boolean relayed = List.of(plans).contains(Plan.RELAY);
    bounds.add(
        new Check.Bound(
            "faults",
            "up to "
                + faults
                + " of: an outage, a switchover, "
                + (relayed ? "a CTU reset, a failed message" : "malformed words")
                + ". The mission's faults section does not enter."));
    // A model is no evidence for a requirement of which it has no step.
    boolean tags = List.of(plans).contains(Plan.HOLDOVER);
    Predicate<String> serves = requirement -> tags || !requirement.equals("PPS-4");
    return new Model(
        "pulses-" + id,
        title,
        "TLC explores every behaviour of MCPulses.tla within these bounds, at the mission's values."
            + " Values between the ends of a range are left to the simulated runs.",
        "MCPulses",
        mission,
        constants,
        bounds,
        purpose,
        serves);
  }
}
