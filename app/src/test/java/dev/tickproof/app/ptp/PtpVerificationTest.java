package dev.tickproof.app.ptp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.app.evidence.Check;
import dev.tickproof.app.evidence.Counterexample;
import dev.tickproof.app.evidence.Evidence;
import dev.tickproof.app.evidence.Hazard;
import dev.tickproof.app.evidence.Verdict;
import dev.tickproof.app.verify.Mutant;
import dev.tickproof.app.verify.Verifying;
import dev.tickproof.checker.tlc.TlcResult;
import dev.tickproof.simulator.network.PtpBounds;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sound network passes, and every property fails on a design that is broken in its way. */
@Execution(ExecutionMode.CONCURRENT)
class PtpVerificationTest {
  private static final String HOP = "ptp-hop";
  private static final String CHAIN = "ptp-chain";
  private static final String FRESH_START = "[] state.master.open -> BeginRound(voided, at)";
  private static final String NO_FRESH_START =
      "[] state.master.open -> Idle([voided EXCEPT !.master.open = FALSE])";

  private static Verifying network() {
    return new Verifying("{format: 1, name: Network, ptp: {period: 1ms, asymmetry: 40ns}}");
  }

  /** The guards' own properties fail in the hazard searches of the sound network. */
  static List<Mutant> mutants() {
    return List.of(
        Mutant.of("OffsetAndDelayFollowFromTheStamps", HOP)
            .changing("PtpSlaveCore", "offset |-> Minus(forward, delay)", "offset |-> forward"),
        Mutant.of("SlaveRemovesTheOffset", HOP)
            .changing(
                "PtpCore",
                "by |-> Minus(NoStamp, round.offset)",
                "by |-> Halved(Minus(NoStamp, round.offset))"),
        Mutant.of("MalformedFramesAreRefused", HOP)
            .changing("PtpWire", "MillisAt(words, i) < 1000 ", "TRUE "),
        Mutant.of("ClocksAreAccurate", CHAIN).setting("ptp.asymmetry=700ns"),
        Mutant.of("BoundMeetsTheAccuracy", HOP).setting("ptp.period=1s"),
        Mutant.of("ErrorStaysWithinItsBound", HOP).setting("guards.limit_delay=false"),
        Mutant.of("RoundsFitThePeriod", HOP).setting("ptp.period=5us"),
        // Voiding a round without beginning it again starves the bridge.
        Mutant.of("ConvergesInTime", CHAIN).changing("PtpCore", FRESH_START, NO_FRESH_START),
        Mutant.of("Converges", CHAIN).changing("PtpCore", FRESH_START, NO_FRESH_START),
        // A master that stops at the wrap. Its slave is correct once, and never again.
        Mutant.of("CorrectionsKeepComing", CHAIN)
            .changing(
                "PtpCore",
                "IF ServeWithTime => state.hasTime THEN",
                "IF state.hasTime /\\ state.nextSync # 0 THEN"));
  }

  @ParameterizedTest
  @MethodSource("mutants")
  void thePropertyFails(Mutant mutant) throws Exception {
    mutant.isCaughtIn(network());
  }

  @Test
  void aSoundNetworkPassesTakesEveryActionAndShowsEachHazard() throws Exception {
    Verifying sound = network().set("ptp.period=1s", "faults.lost_messages=0");
    Evidence evidence = sound.only("PTP");
    PtpBounds bounds = new PtpBounds(sound.mission());

    assertThat(evidence.requirementsWith(Verdict.PASS)).hasSize(6);
    assertThat(evidence.checks().stream().flatMap(check -> check.bounds().stream()))
        .as("the analysis and the spec have the same bounds")
        .contains(
            new Check.Bound(
                "error of the terminal (PTP-5)", "±" + NetworkStudy.span(bounds.errorNs(3))),
            new Check.Bound(
                "longest between corrections (PTP-4)", NetworkStudy.span(bounds.longestGapNs())),
            new Check.Bound(
                "terminal converges within (PTP-4)", NetworkStudy.span(bounds.settlingTimeNs(3))));
    assertThat(evidence.hazards())
        .filteredOn(Hazard::reproduced)
        .extracting(Hazard::id)
        .containsExactly("H7", "H8", "H13", "H14");
    assertThat(evidence.counterexamples())
        .allMatch(each -> each.replay().orElseThrow().confirmed());
    assertThat(
            evidence.checks().stream()
                .flatMap(check -> check.actions().stream())
                .map(Check.Count::name))
        .contains(
            "NodeBoots",
            "SourceTakesAPulse",
            "PeriodEnds",
            "RequestLeaves",
            "FrameArrives",
            "FrameIsLost",
            "FrameIsMangled",
            "FrameIsHeld",
            "FrameIsDuplicated",
            "StrayFrameArrives",
            "NodeCrashes",
            "SourceSwitches",
            "Ends");
    assertThat(
            Stream.concat(
                mutants().stream().map(Mutant::property),
                evidence.counterexamples().stream().map(Counterexample::property)))
        .containsExactlyInAnyOrderElementsOf(Verifying.propertiesOf("PtpProperties"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ptp.restart_time=1ms", "ptp.message_lifetime=66s"})
  void aFrameThatOutlivesARestartOrAWrapLeavesNoVerdict(String setting) throws Exception {
    assertThat(network().set(setting).check(HOP, "StampsBelongToOneRound"))
        .isInstanceOfSatisfying(
            TlcResult.Violated.class,
            result -> assertThat(result.kind()).isEqualTo(TlcResult.Kind.ASSUMPTION));
  }
}
