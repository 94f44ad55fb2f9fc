package dev.tickproof.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What TLC leaves unevaluated, Java must too. Each condition has a part that may fail. */
class LazinessTest {
  private static final List<String> GUARDED =
      List.of(
          "LET first == s[1] IN IF s = <<>> THEN p ELSE first > 0",
          "LET first == s[1]  big == first > 1 IN s # <<>> /\\ big",
          "LET unused == 1 \\div 0 IN p",
          "LET none == <<>> IN s = none \\/ Tail(s) = none",
          "CASE s = <<>> -> p [] Head(s) > 0 -> TRUE [] OTHER -> FALSE",
          "CASE TRUE -> p [] TRUE -> 1 \\div 0 = 0",
          "b > 0 => a % b = 1",
          "\\/ s = <<>>\n\\/ /\\ Len(s) > 1\n   /\\ s[2] > 0\n\\/ /\\ s[1] = 0",
          "Pick(s = <<>>, 0, Head(s)) > 0",
          "LET first == Head(s) IN Pick(s = <<>>, 0, Pick(p, first, 1)) > 0",
          "Pick(Nought = 0, 0, a \\div Nought) = 0",
          "Pick(Nought = 0, 0, a % Nought) = 0",
          "Pick(a \\in -9..9, a * a * a, 0) > 0");

  private static final List<String> STRICT_IN_TLC_ALONE =
      List.of("a \\in {a, 1 \\div 0}", "0 \\in 1..(1 \\div 0)", "(1 \\div 0) \\in {}");

  private static List<Trial.Case> cases;

  @BeforeAll
  static void evaluate() throws Exception {
    List<String> bodies = Stream.concat(GUARDED.stream(), STRICT_IN_TLC_ALONE.stream()).toList();
    List<Operator> operators =
        IntStream.range(0, bodies.size())
            .mapToObj(i -> new Operator("Op" + i, "Bool", bodies.get(i), false))
            .toList();
    cases = new Trial("laziness", List.of(), operators).cases();
  }

  @ParameterizedTest
  @FieldSource("GUARDED")
  void aGuardProtectsInJavaAsItDoesInTlc(String body) {
    assertThat(casesOf(body))
        .isNotEmpty()
        .allMatch(one -> one.tlc() instanceof Outcome.Value && one.tlc().equals(one.java()));
  }

  @ParameterizedTest
  @FieldSource("STRICT_IN_TLC_ALONE")
  void membershipStopsAtItsAnswerWhereTlcEvaluatesTheWholeSet(String body) {
    assertThat(casesOf(body))
        .isNotEmpty()
        .allMatch(
            one -> one.tlc() == Outcome.Failure.UNDEFINED && one.java() instanceof Outcome.Value);
  }

  private static Stream<Trial.Case> casesOf(String body) {
    return cases.stream().filter(one -> one.operator().body().equals(body));
  }
}
