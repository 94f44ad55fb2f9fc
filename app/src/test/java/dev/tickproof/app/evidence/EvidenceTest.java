package dev.tickproof.app.evidence;

import static dev.tickproof.app.evidence.Verdict.FAIL;
import static dev.tickproof.app.evidence.Verdict.INCONCLUSIVE;
import static dev.tickproof.app.evidence.Verdict.NOT_APPLICABLE;
import static dev.tickproof.app.evidence.Verdict.PASS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  @Test
  void failOutranksInconclusiveWhichOutranksPass() {
    assertThat(Samples.evidence(PASS, INCONCLUSIVE, FAIL).verdict()).isEqualTo(FAIL);
    assertThat(Samples.evidence(PASS, INCONCLUSIVE).verdict()).isEqualTo(INCONCLUSIVE);
    assertThat(Samples.evidence(PASS, NOT_APPLICABLE).verdict()).isEqualTo(PASS);
  }

  @Test
  void aRunWithNothingApplicableIsInconclusive() {
    assertThat(Samples.evidence().verdict()).isEqualTo(INCONCLUSIVE);
    assertThat(Samples.evidence(NOT_APPLICABLE).verdict()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void anApplicableRequirementWithoutEvidenceIsInconclusive() {
    assertThat(Samples.requirement("REC-1", List.of()).verdict()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void oneFailedFindingFailsItsRequirement() {
    Finding pass = Samples.finding(PASS, "", "restore");
    Finding fail = Samples.finding(FAIL, "", "restore");
    assertThat(Samples.requirement("REC-1", List.of(), pass, fail).verdict()).isEqualTo(FAIL);
  }

  @Test
  void aCheckThatDidNotEndCannotGiveAPass() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evidenceWith(Samples.finding(PASS, "", "slow")))
        .withMessageContaining("REC-1 cannot pass by slow");
  }

  @Test
  void aFailureCannotHideBehindNotApplicable() {
    List<Finding> findings = List.of(Samples.finding(FAIL, "", "restore"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Samples.requirement("REC-1", List.of(), Optional.of("why"), findings));
  }

  @Test
  void referencesThatLeadNowhereAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evidenceWith(Samples.finding(PASS, "", "absent")))
        .withMessage("There is no check absent");
    var lost = new Finding(Method.PROOF, FAIL, "", "restore", List.of(), Optional.of("absent"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evidenceWith(lost))
        .withMessage("There is no counterexample absent");
    List<Step> steps = List.of(Step.note(Duration.ZERO, "GPS", ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Samples.counterexample(List.of("CTU"), steps));
  }

  @Test
  void anIdNamesOneThing() {
    List<Requirement> clash = List.of(Samples.requirement("H2", PASS));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Samples.evidence("HXMT", clash, Samples.counterexample()))
        .withMessage("The id H2 is used twice");
  }

  private static Evidence evidenceWith(Finding finding) {
    Requirement requirement = Samples.requirement("REC-1", List.of(), finding);
    return Samples.evidence("HXMT", List.of(requirement), Samples.counterexample());
  }
}
