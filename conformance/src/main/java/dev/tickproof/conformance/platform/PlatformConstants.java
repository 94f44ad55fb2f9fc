package dev.tickproof.conformance.platform;

import dev.tickproof.checker.value.TlaValue;
import dev.tickproof.conformance.values.SpecValues;
import dev.tickproof.mission.AnswerMode;
import dev.tickproof.mission.CorrectionSpec;
import dev.tickproof.mission.DistributionSpec;
import dev.tickproof.mission.Guard;
import dev.tickproof.mission.Mission;
import dev.tickproof.mission.PlatformSpec;
import dev.tickproof.mission.RestoreSpec;
import dev.tickproof.mission.Terminal;
import dev.tickproof.mission.TerminalKind;
import java.util.Map;
import java.util.TreeMap;

/**
 * A mission as the constants of RestoreMission.tla and CorrectionMission.tla. Only numbers go in,
 * never the user's text.
 */
public final class PlatformConstants {
  private static final Map<String, Guard> GUARDS =
      Map.of(
          "HoldDistribution",
          Guard.HOLD_DISTRIBUTION,
          "FreshDifference",
          Guard.FRESH_DIFFERENCE,
          "SourceValidity",
          Guard.SOURCE_VALIDITY,
          "VoidExchangeOnStep",
          Guard.VOID_EXCHANGE_ON_STEP,
          "LockoutAlarm",
          Guard.LOCKOUT_ALARM,
          "SingleSecondEvent",
          Guard.SINGLE_SECOND_EVENT,
          "SaveCorrectionMode",
          Guard.SAVE_CORRECTION_MODE,
          "DropOvertakenCentral",
          Guard.DROP_OVERTAKEN_CENTRAL,
          "RefreshAfterCorrection",
          Guard.REFRESH_AFTER_CORRECTION);

  private PlatformConstants() {}

  public static Map<String, TlaValue> of(Mission mission) {
    PlatformSpec platform = PlatformSpec.of(mission);
    RestoreSpec restore = platform.restore();
    Map<String, TlaValue> constants = new TreeMap<>();
    constants.put("TickNs", TlaValue.of(mission.clock().tick().toNanos()));
    constants.put("DriftPpb", TlaValue.of(mission.clock().driftPpb()));
    constants.put(
        "Sources",
        TlaValue.seq(restore.sources().stream().map(PlatformConstants::source).toList()));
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
    constants.put("CtuDriftPpb", TlaValue.of(platform.ctuDriftPpb()));
    putCorrection(platform, constants);
    putDistribution(platform, constants);
    GUARDS.forEach((name, guard) -> constants.put(name, TlaValue.of(mission.guarded(guard))));
    return constants;
  }

  private static void putCorrection(PlatformSpec platform, Map<String, TlaValue> constants) {
    CorrectionSpec correction = platform.correction();
    constants.put("Corrects", TlaValue.of(platform.corrects()));
    constants.put("Receiver", source(platform.receiver()));
    constants.put("Period", SpecValues.of(correction.period()));
    constants.put("PeriodTolerance", SpecValues.of(correction.periodTolerance()));
    constants.put("Threshold", SpecValues.of(correction.threshold()));
    constants.put("GpsAccuracy", SpecValues.of(correction.accuracy()));
    constants.put("CentralAccuracy", SpecValues.of(correction.centralAccuracy()));
    constants.put("GroundError", SpecValues.of(correction.groundError()));
    constants.put("CommandDelay", SpecValues.of(correction.commandDelay()));
  }

  private static void putDistribution(PlatformSpec platform, Map<String, TlaValue> constants) {
    DistributionSpec distribution = platform.distribution();
    constants.put("Broadcasts", TlaValue.of(platform.broadcasts()));
    constants.put("BroadcastPeriod", SpecValues.of(distribution.period()));
    constants.put("BroadcastTolerance", SpecValues.of(distribution.periodTolerance()));
    constants.put("BroadcastLatency", SpecValues.of(distribution.latency()));
    constants.put("BroadcastCompensation", SpecValues.of(distribution.compensation()));
    constants.put("BroadcastAccuracy", SpecValues.of(distribution.accuracy()));
  }

  private static TlaValue source(Terminal source) {
    return TlaValue.record()
        .with("address", source.address())
        .with("follows", source.kind() == TerminalKind.FOLLOWER)
        .with("offset", SpecValues.of(source.offset()))
        .build();
  }
}
