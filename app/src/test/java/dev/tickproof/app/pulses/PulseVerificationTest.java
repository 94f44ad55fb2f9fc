package dev.tickproof.app.pulses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.evidence.Evidence;
import dev.tickproof.app.evidence.Hazard;
import dev.tickproof.app.evidence.Verdict;
import dev.tickproof.app.verify.Mutant;
import dev.tickproof.app.verify.Verifying;
import dev.tickproof.checker.tlc.TlcResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class PulseVerificationTest {
  private static final String RELAY = "pulses-relay";
  private static final String PAYLOAD = "pulses-payload";

  private static Verifying design() {
    return new Verifying(
        """
        format: 1
        name: pulses
        pps: {label_latency: 0ms..500ms, max_outage: 20min, calibration_window: 600s}
        """);
  }

  static List<Mutant> mutants() {
    return List.of(
        Mutant.of("LabelIsOfferedInTime", RELAY).setting("pps.offer_delay=0ms..126ms"),
        Mutant.of("RelayPollsEveryPeriod", RELAY)
            .changing("RelayCore", "ticks |-> LabelPollTicks]", "ticks |-> LabelPollTicks + 1]"),
        Mutant.of("FetchFollowsItsServiceRequest", RELAY)
            .changing("RelayNode", " /\\ Bit(words[2], LabelReadyBit)", ""),
        // 125 ms for the offer, 125 ms and a drift for the poll, and three messages of 5 ms.
        Mutant.of("LabelIsBroadcastInTime", RELAY).setting("pps.label_latency=0ms..265ms"),
        Mutant.of("LabelArrivesInTime", PAYLOAD).setting("pps.label_latency=0ms..501ms"),
        Mutant.of("FailedFetchIsBroadcastAsInvalid", RELAY)
            .changing(
                "RelayCore",
                "[] state.message = \"fetchLabel\"",
                "[] ~failed /\\ state.message = \"fetchLabel\""),
        Mutant.of("RelayLeavesAFailedBus", RELAY)
            .changing("RelayCore", "THEN \"B\" ELSE \"A\"", "THEN \"A\" ELSE \"B\""),
        Mutant.of("BusWaitCoversTheMessages", RELAY)
            .setting("distribution.period=1s", "distribution.latency=20ms"),
        Mutant.of("LongestWindowIsReadRightly", PAYLOAD).setting("clock.drift=300ppm"),
        Mutant.of("ValidLabelsNameGoodPulses", RELAY)
            .changing(
                "ReceiverCore", "IF state.mode = \"locked\"", "IF state.mode # \"searching\""),
        Mutant.of("BadPulsesAreNeverUsed", PAYLOAD).setting("guards.confirm_pulse=false"),
        Mutant.of("InvalidLabelsAreNeverUsed", PAYLOAD)
            .changing("LabelWire", " /\\ words[3] = 0", ""),
        Mutant.of("MalformedWordsAreRefused", PAYLOAD)
            .changing("LabelWire", " /\\ words[2] \\in {ValidFlag, InvalidFlag}", ""),
        Mutant.of("LabelIsPairedWithItsPulse", PAYLOAD).setting("pps.label_latency=0s..1s"),
        Mutant.of("TimelyLabelIsPaired", PAYLOAD)
            .changing("PayloadCore", "place \\in 1..", "place \\in 2.."),
        // One count in 400 s, 5 ppb and the tag's own count come to 10.04 µs in 1206 s.
        Mutant.of("GoodTagsAreAccurate", PAYLOAD).setting("pps.calibration_window=400s"),
        Mutant.of("TagsStayGoodThroughAnOutage", PAYLOAD)
            .changing("PayloadCore", "age <= HoldoverSeconds", "age < HoldoverSeconds"),
        Mutant.of("OneReceiverIsOn", PAYLOAD)
            .changing("ReceiverCore", "on |-> FALSE", "on |-> TRUE"),
        Mutant.of("BackupTakesOver", RELAY)
            .changing("ReceiverCore", "IF state.mode = \"settling\"", "IF state.unit = \"A\""));
  }

  @ParameterizedTest
  @MethodSource("mutants")
  void thePropertyFails(Mutant mutant) throws Exception {
    mutant.isCaughtIn(design());
  }

  @Test
  void noPropertyLacksAMutant() {
    assertThat(mutants().stream().map(Mutant::property))
        .containsExactlyInAnyOrderElementsOf(Verifying.propertiesOf("PulseProperties"));
  }

  @Test
  void aLongLatencyThatVariesByLessThanASecondIsPaired() throws Exception {
    assertThat(
            design()
                .set("pps.label_latency=1100ms..2099ms")
                .check(PAYLOAD, "LabelIsPairedWithItsPulse"))
        .isInstanceOf(TlcResult.Passed.class);
  }

  @Test
  void theThreeFixedKeysPassWithEveryActionTakenAndBothHazardsShown() throws Exception {
    Evidence evidence = design().only("PPS");
    assertThat(evidence.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Verifying.requirement(evidence, "PPS-1").warnings()).hasSize(1);
    assertThat(evidence.checks().stream().flatMap(check -> check.bounds().stream()))
        .anyMatch(bound -> bound.toString().contains("265.001 ms"));
    assertThat(
            evidence.checks().stream()
                .flatMap(check -> check.actions().stream())
                .map(Check.Count::name)
                .distinct())
        .containsExactlyInAnyOrder(
            "PulseComes",
            "LabelIsOffered",
            "LabelExpires",
            "FixIsGained",
            "ReceiverSettles",
            "FixIsLost",
            "ReceiversSwitchOver",
            "CtuBoots",
            "PollIsDue",
            "CtuResets",
            "MessageIsDelivered",
            "MessageIsLost",
            "ResponseIsLost",
            "MessageIsCorrupted",
            "ReceiverIsBusy",
            "WordsAreGarbled",
            "LabelReachesPayload",
            "RateMoves",
            "EventIsTagged",
            "RunEnds",
            "Pauses");
    assertThat(evidence.hazards()).extracting(Hazard::id).containsExactly("H11", "H12");
    assertThat(evidence.hazards()).allMatch(hazard -> hazard.guarded() && hazard.reproduced());
    assertThat(evidence.counterexamples())
        .allMatch(each -> each.replay().orElseThrow().confirmed());
  }
}
