package dev.tickproof.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.app.evidence.Assumption;
import dev.tickproof.app.evidence.Evidence;
import dev.tickproof.app.evidence.Hazard;
import dev.tickproof.app.evidence.Verdict;
import dev.tickproof.app.verify.Verifying;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class CtuVerificationTest {
  @Test
  void correctionWithoutARestoreSectionPassesOnStatedTypicalValues() throws Exception {
    Evidence evidence =
        new Verifying("format: 1\nname: alone\ncorrection: {period: 60s, threshold: 20ms}\n")
            .only();
    assertThat(evidence.requirementsWith(Verdict.PASS))
        .hasSize(10)
        .allMatch(each -> each.id().startsWith("COR"));
    assertThat(evidence.verdict()).isEqualTo(Verdict.PASS);
    assertThat(evidence.assumptions()).extracting(Assumption::name).contains("TypicalExchange");
    assertThat(evidence.hazards())
        .extracting(Hazard::id)
        .containsExactly("H4", "H5", "H6", "H9", "H10");
    assertThat(evidence.hazards()).allMatch(hazard -> hazard.guarded() && hazard.reproduced());
    assertThat(evidence.counterexamples())
        .allMatch(each -> each.replay().orElseThrow().confirmed());
  }

  @Test
  void aGuardThatVoidsOnEveryUniformStepStarvesTheForcedCorrection() throws Exception {
    SmallCtu.mission()
        .mutating("GpsCore", "!.steppedTicks = @ + ticks", "!.voided = TRUE")
        .breaks("ctu-composed", "ForcedAppliesAnyValidDifference");
  }

  @Test
  void aForcedCorrectionThatIgnoresTheFlagIsCaught() throws Exception {
    SmallCtu.mission()
        .mutating("BusCore", " /\\ ~reply.flaggedInvalid /\\ IsLegal(reply.time)", "")
        .breaks("ctu-composed", "ForcedAppliesAnyValidDifference");
  }
}
