package dev.tickproof.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.app.verify.Mutant;
import dev.tickproof.app.verify.Verifying;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every property of correction and distribution fails on a design that is broken in its way. */
@Execution(ExecutionMode.CONCURRENT)
class CtuMutantsTest {
  private static final String TIMED = "ctu-timed";
  private static final String COMPOSED = "ctu-composed";
  private static final String LIVENESS = "ctu-liveness";

  private static Mutant core(String property, String module, String passage, String replacement) {
    return Mutant.of(property, TIMED).changing(module, passage, replacement);
  }

  private static Mutant setting(String property, String... settings) {
    return Mutant.of(property, TIMED).setting(settings);
  }

  static List<Mutant> ofGps() {
    return List.of(
        core("GpsIsAskedEveryPeriod", "DispatchCore", "commands \\o StartPeriod", "commands"),
        core(
            "GpsIsNotAskedEarly",
            "GpsCore",
            "\"period\", PeriodTicks)",
            "\"period\", PeriodTicks \\div 2)"),
        setting("PeriodHasRoomForTheBus", "correction.period_tolerance=1500us"),
        core(
            "AutonomousAppliesExactlyInsideTheLimit",
            "TimeCore",
            "TicksPerSecond - difference.ticks < limitTicks",
            "TicksPerSecond - difference.ticks <= limitTicks"),
        core(
            "OnlyACorrectionMovesTheClock",
            "CorrectionCore",
            "Counting(\"malformedCommands\")",
            "Stepping(Zero)"),
        setting("ThresholdOutlastsAPeriod", "correction.period=1h"),
        setting("AHealthyReceiverGivesADifference", "restore.wait=750us"),
        Mutant.of("CorrectionsKeepComing", LIVENESS)
            .changing("GpsCore", "!.voided = FALSE", "!.voided = TRUE"),
        core(
            "ForcedAppliesAnyValidDifference",
            "BusCore",
            "/\\ ~reply.flaggedInvalid /\\ IsLegal(reply.time)",
            "/\\ ~reply.flaggedInvalid /\\ IsLegal(reply.time) /\\ reply.time.seconds < 1000000000"),
        core(
            "ForcedIsCarriedOutOrReported",
            "CorrectionCore",
            "IF correction.gps.running = \"forced\" THEN",
            "IF FALSE THEN"),
        core(
            "ForcedWaitsOnlyForTheBus",
            "GpsCore",
            "(gps.periodDue \\/ gps.forcedWaiting)",
            "gps.periodDue"),
        Mutant.of("ForcedEnds", LIVENESS)
            .changing(
                "GpsCore",
                "(gps.periodDue \\/ gps.forcedWaiting)",
                "~gps.forcedWaiting /\\ gps.periodDue")
            .changing(
                "CtuCore",
                "!.correction.gps.periodDue = TRUE], <<>>",
                "!.correction.gps.periodDue = TRUE], StartPeriod"),
        Mutant.of("OnlyForcedOrCentralEndsUnrestored", COMPOSED)
            .changing(
                "CorrectionCore",
                "!.setsTime = correction.gps.running = \"forced\"",
                "!.setsTime = TRUE"),
        core(
            "CounterCountsEachGpsCorrection",
            "CorrectionCore",
            " \\o Counting(\"gpsCorrections\")",
            ""),
        setting("GpsCorrectionIsAccurate", "correction.accuracy=600us"),
        Mutant.of("NothingIsCorrectedTwice", COMPOSED)
            .changing("GpsCore", "-gps.steppedTicks", "0"),
        setting("LockoutIsShown", "guards.lockout_alarm=false"),
        setting("CopiesFollowALargeCorrection", "guards.refresh_after_correction=false"));
  }

  static List<Mutant> ofGround() {
    String wholeSecond = "Arming(\"central\", TicksToNextSecond(now))";
    return List.of(
        core(
            "CentralIsAddedOnceOnAWholeSecond",
            "CorrectionCore",
            wholeSecond,
            "Arming(\"central\", 1)"),
        core(
            "CentralWaitsAtMostASecond",
            "CorrectionCore",
            wholeSecond,
            "Arming(\"central\", TicksToNextSecond(now) + TicksPerSecond)"),
        setting("CentralLeavesLittleError", "correction.command_delay=1h"),
        setting("NoCentralAfterAGpsCorrection", "guards.drop_overtaken_central=false"),
        core("RefusalsAreCounted", "CorrectionCore", "[] mode.autonomous ->", "[] FALSE ->"),
        core(
            "UniformStepsAreOneMillisecondOnAWholeSecond",
            "CorrectionCore",
            "correction.uniform.offSecond \\/",
            ""),
        core("TelemetryShowsTheMode", "CorrectionCore", " \\o Showing(next)", ""),
        setting("ModeSurvivesAReset", "guards.save_correction_mode=false"),
        core(
            "NoSecondIsSkipped",
            "UniformCore",
            "SingleSecondEvent /\\ mode.uniform = \"slower\"",
            "SingleSecondEvent"),
        setting("NoSecondIsCountedTwice", "guards.single_second_event=false"));
  }

  static List<Mutant> ofDistribution() {
    String timer = "\"broadcast\", BroadcastTicks)";
    return List.of(
        core(
            "TimeIsBroadcastEveryPeriod",
            "BroadcastCore",
            timer,
            "\"broadcast\", 2 * BroadcastTicks)"),
        core(
            "BroadcastIsNotEarly",
            "BroadcastCore",
            timer,
            "\"broadcast\", BroadcastTicks \\div 2)"),
        Mutant.of("HandingOutGoesOn", COMPOSED)
            .changing(
                "CtuCore",
                "IF Broadcasts /\\ MayHandOut(state.restore)",
                "IF Broadcasts /\\ MayHandOut(state.restore) /\\ state.correction.mode.autonomous"),
        setting("BroadcastHasRoomForTheBus", "restore.send_latency=30ms"),
        core("BusesTakeTurns", "BroadcastCore", "THEN \"B\" ELSE \"A\"", "THEN \"A\" ELSE \"B\""),
        setting("BroadcastNamesItsLastBit", "distribution.compensation=41us"),
        core(
            "FollowersAreSentTheTimeEveryPeriod",
            "RefreshCore",
            "\"refresh\", RefreshTicks)",
            "\"refresh\", RefreshTicks + 1)"),
        core(
            "FollowersAreSentTheRightTime",
            "DispatchCore",
            "message \\in {\"request\", \"update\"} ->",
            "message = \"update\" -> now [] message = \"request\" ->"),
        core("ClockCountsOnAWorkingOscillator", "CtuCore", "ChooseOscillator(present)", "<<>>"));
  }

  @ParameterizedTest
  @MethodSource({"ofGps", "ofGround", "ofDistribution"})
  void thePropertyFails(Mutant mutant) throws Exception {
    mutant.isCaughtIn(SmallCtu.mission());
  }

  @Test
  void noPropertyLacksAMutant() {
    Set<String> properties = new HashSet<>(Verifying.propertiesOf("CorrectionProperties"));
    properties.addAll(Verifying.propertiesOf("DistributionProperties"));
    assertThat(
            Stream.of(ofGps(), ofGround(), ofDistribution())
                .flatMap(List::stream)
                .map(Mutant::property))
        .containsExactlyInAnyOrderElementsOf(properties);
  }
}
