package dev.tickproof.checker.tlc;

import static dev.tickproof.checker.tlc.Models.LOOP;
import static dev.tickproof.checker.tlc.Models.as;
import static dev.tickproof.checker.tlc.Models.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.tlc.TlcResult.Kind;
import dev.tickproof.checker.tlc.TlcResult.NoVerdict;
import dev.tickproof.checker.tlc.TlcResult.Passed;
import dev.tickproof.checker.tlc.TlcResult.Violated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class CheckEachTest {
  @Test
  void eachPropertyGetsItsOwnVerdictThoughTlcNamesOnlySome() {
    TlcJob job =
        job(LOOP)
            .invariants("Small", "Positive")
            .actionProperties("Grows", "Settles")
            .temporalProperties("Returns")
            .build();

    assertThat(verdicts(job))
        .containsExactly(
            "Small holds",
            "Positive INVARIANT",
            "Grows ACTION",
            "Settles TEMPORAL",
            "Returns holds");
  }

  @Test
  void anEndlessSearchAfterAFailureIsGivenUpAndPassesNothing() {
    TlcJob job =
        job(Models.ENDLESS + "Small == x < 3\nNatural == x >= 0\n")
            .invariants("Small", "Natural")
            .build();

    Map<String, TlcResult> results = Tlc.bundled().checkEach(job);

    assertThat(results.get("Small")).isInstanceOf(Violated.class);
    assertThat(as(TlcResult.NoVerdict.class, results.get("Natural")).cause())
        .isEqualTo(TlcResult.Cause.GIVEN_UP);
  }

  @Test
  void aConjunctionIsBlamedForItsPart() {
    assertThat(verdicts(job(LOOP).actionProperties("Moves", "Both").build()))
        .containsExactly("Moves holds", "Both ACTION");
  }

  @Test
  void aDeadlockLeavesNothingPassed() {
    TlcJob job =
        job(LOOP).initNext("Init", "Up").invariants("Small").actionProperties("Grows").build();

    assertThat(verdicts(job)).containsExactly("Small DEADLOCK", "Grows DEADLOCK");
  }

  @Test
  void aFalseAssumptionLeavesNothingPassed() {
    assertThat(verdicts(job(LOOP + "ASSUME 1 > 2").invariants("Small").build()))
        .containsExactly("Small ASSUMPTION");
  }

  @Test
  void propertiesThatFailTogetherButPassAloneHaveNoVerdict() {
    Statistics counts = new Statistics(1, 1, 1);
    Trace trace = new Trace(List.of(), Optional.empty());
    TlcResult.Run run = TlcResult.Run.NOT_STARTED;

    var results =
        EachProperty.check(
            job(LOOP).temporalProperties("Returns", "Settles").build(),
            job ->
                job.properties().size() == 1
                    ? new Passed(counts, Optional.empty(), List.of(), run)
                    : new Violated(
                        Kind.TEMPORAL, Optional.empty(), "", trace, counts, List.of(), run));

    assertThat(results.values()).hasSize(2).hasOnlyElementsOfType(NoVerdict.class);
  }

  private static List<String> verdicts(TlcJob job) {
    return Tlc.bundled().checkEach(job).entrySet().stream()
        .map(
            e ->
                e.getKey()
                    + " "
                    + (e.getValue() instanceof Passed
                        ? "holds"
                        : as(Violated.class, e.getValue()).kind()))
        .toList();
  }
}
