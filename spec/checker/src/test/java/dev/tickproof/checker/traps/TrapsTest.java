package dev.tickproof.checker.traps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.library.SpecLibrary;
import dev.tickproof.checker.sany.SpecProblem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrapsTest {
  private static final String MODULE =
      """
      ---- MODULE M ----
      EXTENDS Integers, Sequences, TLC
      CONSTANT C VARIABLES x, y
      Lazy == [i \\in 1..2 |-> 0]
      %s
      ====
      """;
  private static final String INNER =
      "---- MODULE Inner ----\nCONSTANT F\nChanged == [F EXCEPT ![1] = 1]\n====";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A == [[i \\in 1..2 |-> 0] EXCEPT ![1] = 1]",
        "A == [Lazy EXCEPT ![1] = 1]",
        "A == LET f == IF x THEN <<>> ELSE Lazy IN [f EXCEPT ![1] = 1]",
        "A == [(CASE x -> <<>> [] OTHER -> Lazy) EXCEPT ![1] = 1]",
        "f[i \\in 1..2] == IF i = 1 THEN 0 ELSE f[1]  A == [f EXCEPT ![1] = 1]",
        "Set(f) == [f EXCEPT ![1] = 1]  A == Set(Lazy)",
        "A == [[a |-> Lazy] EXCEPT !.a[1] = 1]",
        "A == [[a |-> Lazy] EXCEPT !.a = [@ EXCEPT ![1] = 1]]",
        "A == [Head(Append(<<>>, Lazy)) EXCEPT ![1] = 1]",
        "A == [TLCEval([i \\in 1..2 |-> Lazy]) EXCEPT ![1][1] = 1]",
        "A == \\E f \\in {Lazy} \\cup {} : x = [f EXCEPT ![1] = 1]",
        "With(Op(_)) == Op(Lazy)  A == With(LAMBDA f : [f EXCEPT ![1] = 1])",
        "A == x' = Lazy /\\ y' = [x' EXCEPT ![1] = 1]",
        "Spec == x = Lazy /\\ y = [x EXCEPT ![1] = 1] /\\ [][FALSE]_x",
        "ASSUME [Lazy EXCEPT ![1] = 1] # <<>>"
      })
  void anExceptOnAFunctionConstructorIsRefused(String text) throws IOException {
    assertRefused(text, "EXCEPT on the function constructor at M.tla:");
  }

  @Test
  void aConstructorIsFollowedIntoAnInstance() throws IOException {
    assertThat(lint("I == INSTANCE Inner WITH F <- Lazy").problems(List.of()))
        .singleElement()
        .asString()
        .startsWith("Inner.tla:3:12: EXCEPT on the function constructor at M.tla:4.");
  }

  @Test
  void aConstructorIsFollowedThroughAnOverride() throws IOException {
    Traps traps = lint("A == [C EXCEPT ![1] = 1]", Map.of("C", "Lazy"));

    assertThat(traps.problems(List.of())).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A == x' = SelectSeq(x, LAMBDA e : e # y')",
        "Differs(e) == e # y'  A == x' = SelectSeq(x, Differs)",
        "Drop(v) == SelectSeq(x, LAMBDA e : e # v)  B(w) == Drop(w)  A == x' = B(y')"
      })
  void aPrimedVariableInALambdaIsRefused(String text) throws IOException {
    assertRefused(text, "A primed variable in a LAMBDA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A == [x -> {1}] = [x -> {2}]",
        "S == [x -> {1}]  Same(a, b) == ~(a # b)  A == Same(S, y)",
        "A == [a : [x -> {1}]] = y",
        "A == [x -> {1}] \\in {y}"
      })
  void comparingFunctionSetsIsRefused(String text) throws IOException {
    assertRefused(text, "compares the function set");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Spec == \\A i, j \\in 1..3 : SF_x(x' = i)",
        "Fair(i) == SF_x(x' = i) /\\ SF_y(y' = i)  Spec == \\A i \\in {1, 2, 3, 4, 5} : Fair(i)",
        "Spec == \\A i \\in 1..9 : []<>(x = i) => []<>(y = i)",
        "Spec == \\A i \\in C : SF_x(x' = i)"
      })
  void muchStrongFairnessIsRefusedWithLivenessOnly(String text) throws IOException {
    Traps traps = lint(text + "\nLive == <>(x = 1)\nSafe == [][x' > x]_x");

    assertThat(traps.problems(List.of("Live")))
        .singleElement()
        .asString()
        .contains("M.tla:5:", "fairness");
    assertThat(traps.problems(List.of("Safe"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A == [TLCEval(Lazy) EXCEPT ![1] = 1]",
        "A == [[a |-> Lazy, b |-> <<0>>] EXCEPT !.a = 1, !.b[1] = 1]",
        "Spec == x = Lazy /\\ [][x' = Lazy \\/ x' = [x EXCEPT ![1] = 1]]_x",
        "A == x \\in [a : [C -> C]] /\\ \\E f \\in [C -> C] : f = y /\\ [C -> C] \\subseteq y",
        "Drop(s, v) == SelectSeq(s, LAMBDA e : e # v)  A == \\E v \\in {y'} : x' = Drop(y', v)",
        "Spec == (\\A i \\in 1..8 : SF_x(x' = i)) /\\ \\A i \\in C : WF_x(x' = i)",
        "Register == 1  A == TLCSet(Register, x)"
      })
  void whatTlcGetsRightIsAccepted(String text) throws IOException {
    assertThat(lint(text + "\nLive == <>(x = 1)").problems(List.of("Live"))).isEmpty();
  }

  @Test
  void onlyBoxedActionsAndPredicatesDoWithoutALivenessCheck() throws IOException {
    Traps traps =
        lint(
            "A == [][x' > x]_x  B == A /\\ [](x > 0)  D == B /\\ <>(x = 1)  E == \\A i \\in C : A  F == []<>x");

    assertThat(List.of("A", "B", "D", "E", "F"))
        .filteredOn(traps::needsLivenessCheck)
        .containsExactly("D", "E", "F");
  }

  @Test
  void theSameTextIsLintedOnce() throws IOException {
    assertThat(lint("A == 1")).isSameAs(lint("A == 1")).isNotSameAs(lint("A == 2"));
  }

  @Test
  void anOutlineEmptiesPlainValuesAndKeepsAllElseOnItsLine() {
    String kept = "Trap == [Lazy EXCEPT ![1] = 1]\nUses == <<x>>\nLazy == [i \\in A |-> 0]\n====\n";
    String data =
        "EXTENDS M\nA == <<[a |-> -1,\n b |-> \"EXCEPT \\\" x\"], TRUE>>\nB == A \\o (1 :> {A})\n";

    assertThat(DataOutline.of(data + kept)).isEqualTo("EXTENDS M\nA == {}\n\nB == {}\n" + kept);
  }

  @Test
  void theBundledModulesAreFreeOfTraps() throws IOException {
    SpecLibrary library = SpecLibrary.bundled();
    List<String> models =
        library.moduleNames().stream().filter(name -> name.startsWith("MC")).toList();

    assertThat(models).isNotEmpty();
    for (String model : models) {
      assertThat(Traps.in(new Traps.Model(library, model, "Spec", Map.of())).problems(List.of()))
          .isEmpty();
    }
  }

  private static void assertRefused(String text, String cause) throws IOException {
    List<SpecProblem> problems = lint(text).problems(List.of());

    assertThat(problems).singleElement().asString().startsWith("M.tla:5:").contains(cause);
  }

  private static Traps lint(String text) throws IOException {
    return lint(text, Map.of());
  }

  private static Traps lint(String text, Map<String, String> overrides) throws IOException {
    SpecLibrary library =
        SpecLibrary.empty().with("M", MODULE.formatted(text)).with("Inner", INNER);
    return Traps.in(new Traps.Model(library, "M", "Spec", overrides));
  }
}
