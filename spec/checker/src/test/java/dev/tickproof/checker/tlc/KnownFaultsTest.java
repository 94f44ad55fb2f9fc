package dev.tickproof.checker.tlc;

import static dev.tickproof.checker.tlc.Models.LOOP;
import static dev.tickproof.checker.tlc.Models.as;
import static dev.tickproof.checker.tlc.Models.job;
import static dev.tickproof.checker.tlc.Models.noVerdict;
import static dev.tickproof.checker.tlc.Models.violated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tickproof.checker.tlc.TlcResult.Cause;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Each model here breaks its property. The bundled TLC says it does not, and the runner objects.
 */
@Execution(ExecutionMode.CONCURRENT)
class KnownFaultsTest {
  private static final String STILL = "VARIABLE x\nSpec == x = 0 /\\ [][x' = x]_x\n";
  private static final String NO_ERROR = "No error has been found";

  @Test
  void anExceptOnALazyFunctionIsLostUnlessWrappedInTlcEval() {
    String model = STILL + "Inv == SubSeq([%s([i \\in 1..3 |-> x]) EXCEPT ![3] = 7], 3, 3)[1] # 7";

    assertFalsePassIsRefused(job(model.formatted("")).invariants("Inv"), "M.tla:5:15: EXCEPT");
    assertThat(violated(job(model.formatted("TLCEval")).invariants("Inv")).property())
        .contains("Inv");
  }

  @Test
  void equalFunctionSetsAreToldApart() {
    String model = STILL + "Inv == [{} -> {x}] # [{} -> {x + 1}]";

    assertFalsePassIsRefused(job(model).invariants("Inv"), "function set");
  }

  @Test
  void aPrimedVariableInALambdaMakesAnImpossibleStepLookEnabled() {
    String inner =
        """
        ---- MODULE Inner ----
        EXTENDS Sequences
        VARIABLES key, x, kept
        Impossible == ENABLED (/\\ key' = 5 /\\ x' = 6
                               /\\ kept' = SelectSeq(<<5>>, LAMBDA e : e = key')
                               /\\ kept' = <<>>)
        ====
        """;
    String model =
        """
        VARIABLES x, y, z
        I == INSTANCE Inner WITH key <- x, x <- y, kept <- z
        Spec == x = 0 /\\ y = 0 /\\ z = <<>> /\\ [][UNCHANGED <<x, y, z>>]_<<x, y, z>>
        Inv == I!Impossible
        """;

    assertFalsePassIsRefused(job(model).module("Inner", inner).invariants("Inv"), "Inner.tla:5:");
  }

  @Test
  void thirtyTwoStrongFairnessConjunctsMakeAnyPropertyATautology() {
    String model = LOOP + "Fair == Unfair /\\ \\A i \\in 1..32 : SF_x(Next)";
    var job = job(model).specification("Fair").temporalProperties("Settles");

    assertThat(Tlc.bundled().execute(job.build()).log()).contains("is a tautology");
    assertThat(noVerdict(job).reason()).contains("32 strong-fairness conjuncts");
  }

  @Test
  void aPredicateGivenAsAPropertyIsCheckedInTheInitialStateAlone() {
    assertFalsePassIsRefused(job(LOOP).actionProperties("BelowTwo"), "not a temporal formula");
  }

  @Test
  void aSpecCanEndTheSearchAsASuccess() {
    String model =
        "VARIABLE x\nSpec == x = 0 /\\ [][x' = x + 1 /\\ TLCSet(\"exit\", x = 1)]_x\nInv == x < 9";
    var job = job(model).invariants("Inv");

    assertThat(Tlc.bundled().execute(job.build()).log()).contains(NO_ERROR);
    assertThat(noVerdict(job).reason()).contains("TLCSet");
  }

  @Test
  void aLivenessPropertyThatFailsToEvaluateInTheInitialStateIsNoPass() {
    String model = LOOP + "Broken == <>(<<1>>[x] = 1)";

    assertThat(noVerdict(job(model).temporalProperties("Broken")).cause())
        .isEqualTo(Cause.EVALUATION_ERROR);
  }

  @Test
  void noOptionThatCanHideAViolationIsEverPassed() {
    TlcJob job = job(LOOP).temporalProperties("Returns").build();

    assertThat(TlcProcess.command(job, Path.of("tlc.jar"), Path.of("own")))
        .containsSequence("-workers", "1")
        .containsSequence("-fp", "0")
        .contains("-Djava.io.tmpdir=" + Path.of("own", "tmp"))
        .doesNotContain("-continue");
    assertThat(ModelFiles.configuration(job)).isEqualTo("SPECIFICATION Spec\nPROPERTY Returns\n");
  }

  @Test
  void aNameCannotCarrySymmetryOrAViewIntoTheConfiguration() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> job(LOOP).temporalProperties("Returns\nSYMMETRY Small").build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> job(LOOP).specification("Spec VIEW Small"));
  }

  @Test
  void aModuleThatOnlyLaterVersionsHaveGivesNoVerdict() {
    for (String module : List.of("Json", "TLCExt")) {
      var refusal = noVerdict(job(LOOP + "INSTANCE " + module));

      assertThat(refusal.cause()).isEqualTo(Cause.PARSE_ERROR);
      assertThat(refusal.reason()).contains(module);
    }
  }

  private static void assertFalsePassIsRefused(TlcJob.Builder job, String reason) {
    as(TlcResult.Passed.class, Tlc.bundled().execute(job.build()));
    var refusal = noVerdict(job);

    assertThat(refusal.cause()).isEqualTo(Cause.TRAP);
    assertThat(refusal.reason()).contains(reason);
  }
}
