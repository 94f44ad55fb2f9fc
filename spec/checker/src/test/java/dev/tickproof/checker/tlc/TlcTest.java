package dev.tickproof.checker.tlc;

import static dev.tickproof.checker.tlc.Models.LOOP;
import static dev.tickproof.checker.tlc.Models.job;
import static dev.tickproof.checker.tlc.Models.noVerdict;
import static dev.tickproof.checker.tlc.Models.passed;
import static dev.tickproof.checker.tlc.Models.violated;
import static dev.tickproof.checker.value.TlaValue.of;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.tlc.StateGraph.Edge;
import dev.tickproof.checker.tlc.TlcResult.Cause;
import dev.tickproof.checker.tlc.TlcResult.Kind;
import dev.tickproof.checker.value.TlaValue;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class TlcTest {
  @Test
  void oneRunGivesAPassWithItsCountsAndGraphEvenWithLiveness() {
    var result =
        passed(
            job(LOOP)
                .invariants("Small")
                .actionProperties("Moves")
                .temporalProperties("Returns")
                .graph());

    assertThat(result.statistics()).isEqualTo(new Statistics(5, 3, 3));
    assertThat(result.run().version()).startsWith("TLC2 Version 2.18");
    StateGraph graph = result.graph().orElseThrow();
    assertThat(graph.initialStates()).containsExactly(0);
    assertThat(graph.value(2, "x")).isEqualTo(of(2));
    assertThat(graph.edges())
        .containsExactly(
            new Edge(0, 1, "Up"),
            new Edge(1, 1, "Stay"),
            new Edge(1, 2, "Up"),
            new Edge(2, 1, "Back"));
    assertThat(graph.edgesFrom(2)).containsExactly(new Edge(2, 1, "Back"));
  }

  @Test
  void valuesComeBackFromTlcAsTheyWentIn() {
    TlaValue value =
        TlaValue.record()
            .with("smallest", Integer.MIN_VALUE)
            .with("text", "a\"b\\n\n\t (* \\* é 北斗 😀 -> @!@!@")
            .with(
                "function",
                TlaValue.function(Map.of(of(-1), TlaValue.set(), of(7), TlaValue.set(of(1)))))
            .with("keywords", TlaValue.record().with("IF", true).with("two words", false).build())
            .build();
    TlaValue wide =
        TlaValue.seq(
            Collections.nCopies(9, TlaValue.record().with("a", "b, c").with("d", -1).build()));
    String model =
        """
        CONSTANTS A, B
        VARIABLES a, b, dropped
        Init == a = A /\\ b = B /\\ dropped \\in {1, 2} /\\ \\E again \\in {1, 2} : TRUE
        Next == \\E again \\in {1, 2} : UNCHANGED <<a, b, dropped>>
        ASSUME PrintT(A) /\\ PrintT(B) /\\ PrintT(1..2)
        """;

    var result =
        passed(
            job(model)
                .initNext("Init", "Next")
                .constant("A", value)
                .constant("B", wide)
                .graph("a", "b"));

    assertThat(result.printed()).containsExactly(value, wide, TlaValue.set(of(1), of(2)));
    StateGraph graph = result.graph().orElseThrow();
    assertThat(graph.state(1))
        .isEqualTo(TlaValue.record().with("a", value).with("b", wide).build());
    assertThat(graph.value(0, "b")).isSameAs(graph.value(1, "b"));
    assertThat(graph.edges()).containsExactly(new Edge(0, 0, "Next"), new Edge(1, 1, "Next"));
  }

  @Test
  void stringsThatDifferOnlyInAHighByteAreDifferentStates() {
    String model = "VARIABLE x\nSpec == x \\in {\"\u4e41\", \"\u4f41\"} /\\ [][x' = x]_x";

    assertThat(passed(job(model)).statistics().distinct()).isEqualTo(2);
  }

  @Test
  void anOverrideReplacesADefinitionAndADataModuleSuppliesValues() {
    String model = "INSTANCE Data\nVARIABLE x\nStart == 0\nSpec == x = Start /\\ [][x' = x]_x";
    String data = "---- MODULE Data ----\nSeven == 7\n====";

    var result = passed(job(model).dataModule("Data", data).override("Start", "Seven").graph());

    assertThat(result.graph().orElseThrow().value(0, "x")).isEqualTo(of(7));
  }

  @Test
  void aBrokenInvariantComesWithItsNameAndTrace() {
    var result = violated(job(LOOP).invariants("Small", "BelowTwo"));

    assertThat(result.kind()).isEqualTo(Kind.INVARIANT);
    assertThat(result.property()).contains("BelowTwo");
    assertThat(result.trace().steps())
        .extracting(Trace.Step::action)
        .containsExactly("Init", "Up", "Up");
    assertThat(result.trace().lastState().field("x")).isEqualTo(of(2));
  }

  @Test
  void aLivenessCounterexampleSaysWhereItLoops() {
    var result = violated(job(LOOP).temporalProperties("Settles"));

    assertThat(result.property()).contains("Settles");
    assertThat(result.trace().loop()).contains(new Trace.BackTo(1, "Back"));
  }

  @Test
  void withoutFairnessALivenessCounterexampleStutters() {
    var result = violated(job(LOOP).specification("Unfair").temporalProperties("Returns"));

    assertThat(result.trace().loop()).contains(new Trace.Stuttering());
  }

  @Test
  void anInvariantThatTheConstantsBreakIsViolated() {
    var result =
        violated(job(LOOP + "CONSTANT N\nFits == N > 0").constant("N", of(-1)).invariants("Fits"));

    assertThat(result.property()).contains("Fits");
  }

  @Test
  void overflowGivesNoVerdict() {
    var result = noVerdict(job("VARIABLE x\nSpec == x = 2147483646 /\\ [][x' = x + 1]_x"));

    assertThat(result.cause()).isEqualTo(Cause.EVALUATION_ERROR);
    assertThat(result.reason()).contains("Overflow when computing 2147483647+1").hasLineCount(1);
  }

  @Test
  void aConstantPast32BitsGivesNoVerdict() {
    var result = noVerdict(job(LOOP + "CONSTANT N").constant("N", of(1L << 31)));

    assertThat(result.reason()).contains("2147483648 does not fit");
  }

  @Test
  void anEmptyInitGivesNoVerdict() {
    var result =
        noVerdict(
            job("VARIABLE x\nSpec == x \\in {} /\\ [][x' = x]_x\nNever == x # x")
                .invariants("Never"));

    assertThat(result.cause()).isEqualTo(Cause.NO_STATES);
  }

  @Test
  void aParseErrorGivesNoVerdictAndItsPlace() {
    var result = noVerdict(job("VARIABLE x\nSpec == y = 0"));

    assertThat(result.cause()).isEqualTo(Cause.PARSE_ERROR);
    assertThat(result.reason()).containsPattern("line 4|M.tla:4").contains("Unknown operator");
  }

  @Test
  void anExceptOnAMistypedFieldGivesNoVerdict() {
    var result =
        noVerdict(job("VARIABLE x\nSpec == x = [a |-> 0] /\\ [][x' = [x EXCEPT !.b = 1]]_x"));

    assertThat(result.reason()).contains("TLC warns", "EXCEPT");
  }
}
