package dev.tickproof.app.restore;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.protocol.Depth;
import dev.tickproof.app.protocol.Model;
import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.restore.RestoreConstants;
import dev.tickproof.mission.AnswerMode;
import dev.tickproof.mission.Durations;
import dev.tickproof.mission.Faults;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The bounds with which MCRestore.tla is checked. */
final class RestoreModels {
  private static final String BOTH_WAYS = "REC-6";

  private RestoreModels() {}

  /** The two scopes of MCRestore.tla. */
  private record Scope(String name, int resets, int lostClocks) {
    static final Scope TIMING = new Scope("timing", 0, 0);

    List<Check.Bound> bounds() {
      if (equals(TIMING)) {
        return List.of(
            new Check.Bound(
                "timing",
                "every combination of the ends of ΔT1, ΔT2, Td, both tick phases, drift and the"
                    + " source's offset; polls take their longest"),
            new Check.Bound("coarse time", "none, the freshest and the oldest"),
            new Check.Bound("faults", "lost requests, so that each source has its turn; no reset"));
      }
      return List.of(
          new Check.Bound(
              "resets and switchovers", "power-up, then up to " + resets + " at any step"),
          new Check.Bound(
              "messages",
              "any number lost, corrupted, unanswered or met with busy, which covers a silent"
                  + " terminal and a failed bus"),
          new Check.Bound("sources without time", "up to " + lostClocks + " at once"),
          new Check.Bound(
              "timing", "two corners: the CTU reads as early as it can, or all takes its longest"));
    }
  }

  static List<Model> of(Mission mission, Depth depth) {
    Faults budget = mission.faults();
    Scope own = new Scope("faults", budget.resets(), budget.lostClocks());
    List<Model> models = new ArrayList<>();
    Mission other = withTheOtherAnswer(mission);
    String way =
        other.restore().orElseThrow().answer() == AnswerMode.FIXED_WAIT
            ? "after a fixed wait"
            : "by service request";
    if (depth == Depth.DEEP) {
      Scope wide = new Scope("faults", budget.resets() + 2, budget.lostClocks() + 1);
      models.add(
          model(
              "deep",
              "Restore under more faults",
              mission,
              wide,
              Model.Purpose.SAFETY,
              id -> true));
      models.add(
          model(
              "other-answer-faults",
              "Recovery " + way + ", under faults",
              other,
              own,
              Model.Purpose.SAFETY,
              BOTH_WAYS::equals));
    }
    models.add(
        model(
            "faults",
            "Restore under faults",
            mission,
            own,
            Model.Purpose.SAFETY_AND_REPLAY,
            id -> true));
    models.add(model("liveness", "Restore ends", mission, own, Model.Purpose.LIVENESS, id -> true));
    models.add(
        model(
            "timing",
            "Restore at the ends of each range",
            mission,
            Scope.TIMING,
            Model.Purpose.SAFETY_AND_REPLAY,
            id -> true));
    models.add(
        model(
            "other-answer",
            "Recovery " + way,
            other,
            Scope.TIMING,
            Model.Purpose.SAFETY_AND_REPLAY,
            BOTH_WAYS::equals));
    return models;
  }

  static Model forHazard(Mission mission, String hazard) {
    return model(
        hazard,
        "Restore without the guard against " + hazard,
        mission,
        new Scope("faults", 1, 1),
        Model.Purpose.SAFETY,
        id -> true);
  }

  private static Model model(
      String id,
      String title,
      Mission mission,
      Scope scope,
      Model.Purpose purpose,
      Predicate<String> serves) {
    Map<String, TlaValue> constants = new TreeMap<>(RestoreConstants.of(mission));
    constants.put("Scope", TlaValue.of(scope.name()));
    constants.put("MaxResets", TlaValue.of(scope.resets()));
    constants.put("MaxLostClocks", TlaValue.of(scope.lostClocks()));
    RestoreSpec restore = mission.restore().orElseThrow();
    List<Check.Bound> bounds = new ArrayList<>(scope.bounds());
    bounds.add(
        new Check.Bound(
            "answer",
            restore.answer() == AnswerMode.FIXED_WAIT
                ? "after a fixed wait"
                : "by service request, polled every " + Durations.format(restore.pollPeriod())));
    return new Model(
        "restore-" + id,
        title,
        "TLC explores every behaviour of MCRestore.tla within these bounds, at the mission's values."
            + " Values between the ends of a range are left to the simulated runs.",
        "MCRestore",
        mission,
        constants,
        bounds,
        purpose,
        serves);
  }

  /**
   * The way that the mission does not use has no poll period of its own, so a few polls will do.
   */
  private static Mission withTheOtherAnswer(Mission mission) {
    RestoreSpec restore = mission.restore().orElseThrow();
    Duration poll =
        Collections.max(List.of(restore.pollPeriod(), restore.computeLatency().max().dividedBy(3)));
    return mission.withRestore(
        restore.withAnswer(
            restore.answer() == AnswerMode.FIXED_WAIT
                ? AnswerMode.SERVICE_REQUEST
                : AnswerMode.FIXED_WAIT,
            poll));
  }
}
