package dev.tickproof.conformance.restore;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.mission.AnswerMode;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import java.util.Map;
import java.util.TreeMap;

/** A mission as the constants of RestoreMission.tla. Only numbers go in, never the user's text. */
public final class RestoreConstants {
  private RestoreConstants() {}

  public static Map<String, TlaValue> of(Mission mission) {
    RestoreSpec restore = mission.restore().orElseThrow();
    Map<String, TlaValue> constants = new TreeMap<>();
    constants.put("TickNs", TlaValue.of(mission.clock().tick().toNanos()));
    constants.put("DriftPpb", TlaValue.of(mission.clock().driftPpb()));
    constants.put(
        "Sources", TlaValue.seq(restore.sources().stream().map(RestoreConstants::source).toList()));
    constants.put(
        "Stores", SpecValues.words(restore.stores().stream().map(Terminal::address).toList()));
    constants.put("Wait", SpecValues.of(restore.waitTime()));
    constants.put("SendLatency", SpecValues.of(restore.sendLatency()));
    constants.put("ComputeLatency", SpecValues.of(restore.computeLatency()));
    constants.put("SendCompensation", SpecValues.of(restore.sendCompensation()));
    constants.put("ComputeCompensation", SpecValues.of(restore.computeCompensation()));
    constants.put("Accuracy", SpecValues.of(restore.accuracy()));
    constants.put("ByServiceRequest", TlaValue.of(restore.answer() == AnswerMode.SERVICE_REQUEST));
    constants.put("PollPeriod", SpecValues.of(restore.pollPeriod()));
    constants.put("RefreshPeriod", SpecValues.of(restore.refreshPeriod()));
    constants.put("ResetTime", SpecValues.of(restore.resetTime()));
    constants.put("MissedUpdates", TlaValue.of(mission.faults().lostMessages()));
    constants.put("HoldDistribution", TlaValue.of(mission.guarded(Guard.HOLD_DISTRIBUTION)));
    constants.put("FreshDifference", TlaValue.of(mission.guarded(Guard.FRESH_DIFFERENCE)));
    constants.put("SourceValidity", TlaValue.of(mission.guarded(Guard.SOURCE_VALIDITY)));
    return constants;
  }

  private static TlaValue source(Terminal source) {
    return TlaValue.record()
        .with("address", source.address())
        .with("follows", source.kind() == TerminalKind.FOLLOWER)
        .with("offset", SpecValues.of(source.offset()))
        .build();
  }
}
