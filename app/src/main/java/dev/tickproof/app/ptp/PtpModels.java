package dev.tickproof.app.ptp;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.protocol.Depth;
import dev.tickproof.app.protocol.Model;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.ptp.PtpValues;
import dev.tickproof.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The bounds with which MCPtp.tla is checked. */
final class PtpModels {
  private static final Map<String, String> SCOPES =
      Map.of(
          "faults",
          "one hop, one-step and two-step: any frame of the first rounds is lost, mangled, held or"
              + " duplicated, and a stray one turns up after any event up to the end of the next"
              + " round; or a node restarts, or the source switches",
          "timing",
          "one hop: every combination of the ends of the four stamps' lags, with asymmetry and drift"
              + " either way, and a frame as late as can escape notice",
          "outage",
          "the chain: hops lose faults.lost_messages Syncs in a row, with all errors leaning one way"
              + " or the other",
          "cascade",
          "the chain, each period ending just after the node's own correction: a restart of any"
              + " node, a source switch or a loss, within one period",
          "collide",
          "the chain, each correction falling into the round that the node serves: a restart of any"
              + " node, a source switch or a loss, within one period");

  private PtpModels() {}

  /** The most that one run of the scope "faults" has of each, and the upsets of any scope. */
  private record Budget(int faults, int strays, int upsets) {
    static final Budget USUAL = new Budget(2, 1, 1);

    String text() {
      return (strays > 1
              ? "any " + faults + " faults"
              : "one fault of any kind" + (faults > 1 ? ", and then one lost one-step Sync" : ""))
          + "; restarts, switches or losses in the chain: "
          + upsets;
    }
  }

  static List<Model> of(Mission mission, Depth depth) {
    List<Model> models = new ArrayList<>();
    if (depth == Depth.DEEP) {
      models.add(
          model(
              "deep-hop",
              "PTP over one hop, under any two faults",
              mission,
              Model.Purpose.SAFETY,
              new Budget(2, 2, 1),
              "faults"));
      models.add(
          model(
              "deep-chain",
              "PTP down the chain, under two upsets",
              mission,
              Model.Purpose.SAFETY,
              new Budget(2, 1, 2),
              "cascade",
              "collide"));
    }
    models.add(
        model(
            "hop",
            "PTP over one hop",
            mission,
            Model.Purpose.SAFETY_AND_REPLAY,
            Budget.USUAL,
            "faults",
            "timing"));
    models.add(
        model(
            "chain",
            "PTP down the chain",
            mission,
            Model.Purpose.ALL_AND_REPLAY,
            Budget.USUAL,
            "outage",
            "cascade",
            "collide"));
    return models;
  }

  static Model forHazard(Mission mission, String hazard) {
    return model(
        hazard,
        "PTP without the guard against " + hazard,
        mission,
        Model.Purpose.SAFETY,
        new Budget(1, 1, 1),
        "faults",
        "collide");
  }

  private static Model model(
      String id,
      String title,
      Mission mission,
      Model.Purpose purpose,
      Budget budget,
      String... scopes) {
    Map<String, TlaValue> constants = new TreeMap<>(PtpValues.constants(mission));
    constants.put("Scopes", TlaValue.set(Stream.of(scopes).map(TlaValue::of).toList()));
    constants.put("MaxFaults", TlaValue.of(budget.faults()));
    constants.put("MaxStrays", TlaValue.of(budget.strays()));
    constants.put("MaxUpsets", TlaValue.of(budget.upsets()));
    List<Check.Bound> bounds = new ArrayList<>();
    for (String scope : scopes) {
      bounds.add(new Check.Bound(scope, Objects.requireNonNull(SCOPES.get(scope))));
    }
    bounds.add(new Check.Bound("in one run", budget.text()));
    bounds.add(
        new Check.Bound(
            "start", "clocks at 1987, years from the source; sequence numbers at 65535"));
    return new Model(
        "ptp-" + id,
        title,
        "TLC explores every behaviour of MCPtp.tla within these bounds, at the mission's values."
            + " Other phases and values between the ends are left to the simulated runs.",
        "MCPtp",
        mission,
        constants,
        bounds,
        purpose,
        requirement -> true);
  }
}
