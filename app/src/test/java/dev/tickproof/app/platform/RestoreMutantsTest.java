package dev.tickproof.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.app.verify.Mutant;
import dev.tickproof.app.verify.Verifying;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every property of restore and recovery fails on a design that is broken in its way. */
@Execution(ExecutionMode.CONCURRENT)
class RestoreMutantsTest {
  private static final String FAULTS = "restore-faults";

  private static Mutant core(String property, String module, String passage, String replacement) {
    return Mutant.of(property, FAULTS).changing(module, passage, replacement);
  }

  private static Mutant setting(String property, String... settings) {
    return Mutant.of(property, FAULTS).setting(settings);
  }

  static List<Mutant> ofRestore() {
    String unrestored = "<<[kind |-> \"report\", status |-> \"unrestored\"]";
    return List.of(
        core(
            "StartsAtZeroAndRestoresAtOnce",
            "RestoreCore",
            "time |-> Zero]",
            "time |-> Shift(Zero, 1)]"),
        core(
            "SourcesAreAskedInOrder",
            "RestoreCore",
            "Sources[restore.rank]",
            "Sources[Len(Sources) + 1 - restore.rank]"),
        core(
            "RestoreEndsInTime",
            "ExchangeCore",
            "ticks |-> WaitTicks]",
            "ticks |-> 3 * WaitTicks]"),
        Mutant.of("RestoreEnds", FAULTS)
            .changing(
                "ExchangeCore", "\"wait\", ticks |-> WaitTicks]", "\"poll\", ticks |-> WaitTicks]")
            .changing(
                "ExchangeCore",
                "ELSE AwaitAnswer(exchange, Accepted(reply))",
                "ELSE Enter(\"waiting\", <<>>)"),
        core("UnrestoredExactlyWhenAllFail", "RestoreCore", "restore.rank < Len(Sources)", "FALSE"),
        core(
            "UnrestoredClockRunsOn",
            "RestoreCore",
            unrestored,
            unrestored + ", [kind |-> \"setClock\", time |-> Zero]"),
        setting("RestoreIsAccurate", "restore.accuracy=100us"),
        core(
            "FollowersAdoptAccurately",
            "DispatchCore",
            "message \\in {\"request\", \"update\"} ->",
            "message = \"update\" -> now [] message = \"request\" ->"),
        setting("NoRestoreFromAnOverwrittenClock", "guards.hold_distribution=false"),
        setting("NoRestoreFromALostClock", "guards.source_validity=false"),
        setting("GoodTimeIsNeverOverwritten", "guards.hold_distribution=false"));
  }

  static List<Mutant> ofRecovery() {
    String step = "[kind |-> \"stepClock\", by |-> difference],";
    return List.of(
        core("TimeIsSavedEveryPeriod", "RefreshCore", ", RefreshTicks)", ", RefreshTicks + 1)"),
        core("RoundsFinishAndSaveThePresentTime", "DispatchCore", "-> now\n", "-> Zero\n"),
        core(
            "StoresAreReadInOrder",
            "RestoreCore",
            "Stores[restore.rank]",
            "Stores[Len(Stores) + 1 - restore.rank]"),
        core(
            "CoarseTimeIsTheSavedTime",
            "RestoreCore",
            "<<[kind |-> \"setClock\", time |-> reply.time]>>",
            "<<>>"),
        core(
            "CodeIsTimePlusCompensation",
            "DispatchCore",
            "Shift(now, SendCompensationTicks)",
            "now"),
        core(
            "AnswerIsOwnTimeLessCodeAndCompensation",
            "TerminalCore",
            "-ComputeCompensationTicks",
            "ComputeCompensationTicks"),
        setting("AnswerIsReadyWhenRead", "restore.wait=750us"),
        core("SucceedsWithoutFaults", "TerminalCore", "IF Vouches(state)", "IF FALSE"),
        core(
            "ErrorLeftIsTheUncompensatedLatency",
            "RestoreCore",
            "by |-> difference",
            "by |-> Shift(difference, 2)"),
        core("ValidDifferencesAreAppliedOnce", "RestoreCore", step, step + step),
        setting("NoAnswerToALostRequest", "guards.fresh_difference=false"),
        core(
                "DifferenceAnswersThePresentRequest",
                "TerminalCore",
                "IF FreshDifference THEN",
                "IF FALSE THEN")
            .setting("restore.wait=750us"),
        core("NextSourceIsAskedOnFailure", "RestoreCore", "restore.rank < Len(Sources)", "FALSE"),
        core(
            "ReadFollowsWaitOrServiceRequest",
            "ExchangeCore",
            "ticks |-> WaitTicks]",
            "ticks |-> WaitTicks - 1]"),
        core(
                "ServiceRequestIsHeardPromptly",
                "TerminalCore",
                "!.answerReady = ByServiceRequest",
                "!.answerReady = FALSE")
            .setting("restore.answer=service_request"),
        core(
            "ReadsOnceTheWaitIsOver",
            "ExchangeCore",
            "ticks |-> WaitTicks]",
            "ticks |-> 2 * WaitTicks]"));
  }

  @ParameterizedTest
  @MethodSource({"ofRestore", "ofRecovery"})
  void thePropertyFails(Mutant mutant) throws Exception {
    Verifying design =
        SmallRestore.mission()
            .set("restore.sources=aocc,gps", "restore.stores=store_a,store_b", "faults.resets=1");
    mutant.isCaughtIn(design);
  }

  @Test
  void noPropertyLacksAMutant() {
    assertThat(Stream.concat(ofRestore().stream(), ofRecovery().stream()).map(Mutant::property))
        .containsExactlyInAnyOrderElementsOf(Verifying.propertiesOf("RestoreProperties"));
  }
}
