package dev.tickproof.checker.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tickproof.checker.sany.SpecException;
import dev.tickproof.checker.sany.SpecProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A core that is outside the subset or ill-typed is refused with its file, line and construct. */
class RefusalTest {
  private static final String TYPES =
      """
      ---- MODULE TypesCore ----
      EXTENDS Integers, Sequences
      (* @typedef *) Mode == {"on", "off"}
      (* @typedef *) Lamp == {"on", "broken"}
      (* @typedef *) Pair == [x: Int, mode: Mode]
      (* @typedef *) Go == [kind: {"go"}, speed: Int]
      (* @typedef *) Stop == [kind: {"stop"}]
      (* @typedef *) Order == Go \\cup Stop
      ====
      """;
  private static final String OPERATOR =
      "(* @type: (Int, Seq(Int), Pair, Order) => Int; *) F(n, s, r, o) ==\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          CHOOSE i \\in 1..2 : TRUE :: CHOOSE
          \\E i \\in 1..2 : TRUE :: \\E
          \\A i \\in 1..2 : TRUE :: \\A
          [i \\in 1..2 |-> i] :: A function constructor
          {1, 2} :: A set as a value
          1..2 :: A range as a value
          {i \\in 1..2 : TRUE} :: A set comprehension
          n \\in Nat :: Membership in a set other than {a, b} or a..b
          2 ^ n :: ^
          SubSeq(s, 1, 1) :: SubSeq
          DOMAIN s :: DOMAIN
          1.5 :: A decimal number
          2147483648 :: A literal past TLC's 32 bits
          lab:: n :: A label
          [s EXCEPT ![1] = 2] :: EXCEPT on an index
          LET G(i) == i IN G(1) :: A LET definition with parameters
          LET f[i \\in 1..2] == f[1] IN 1 :: A function definition
          LET RECURSIVE G G == G IN G :: RECURSIVE
          o.speed :: Inspecting a variant
          Mode :: The @typedef Mode as a value
          """)
  void anExpressionOutsideTheSubsetIsNamed(String body, String construct) throws IOException {
    assertRefused(OPERATOR + body, 4, Subset.outside(construct));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          VARIABLE v :: VARIABLE
          INSTANCE TLC :: INSTANCE
          LOCAL INSTANCE TLC :: INSTANCE
          T == INSTANCE TLC :: INSTANCE
          (* @type: Int; *) RECURSIVE G  G == G :: RECURSIVE
          f[i \\in 1..2] == 1 :: A function definition
          THEOREM TRUE :: THEOREM
          CONSTANT G(_) :: A CONSTANT with parameters
          G(H(_)) == H(1) :: A higher-order operator
          a ++ b == a :: Defining an operator symbol
          """)
  void aDeclarationOutsideTheSubsetIsNamed(String text, String construct) throws IOException {
    assertRefused(text, 3, Subset.outside(construct));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          n + TRUE :: Expected Int, but found Bool.
          IF n THEN 1 ELSE 2 :: Expected Bool, but found Int.
          IF n = s THEN 1 ELSE 2 :: Expected Int, but found Seq(Int).
          Len(<<1, TRUE>>) :: Expected Int, but found Bool.
          Len(n) :: Expected a sequence, but found Int.
          n.x :: Expected a record before .x, but found Int.
          r.y :: Pair has no field y.
          [r EXCEPT !.y = 1].x :: Pair has no field y.
          [r EXCEPT !.mode = "broken"].x :: "broken" is not a value of Mode.
          [x |-> 1].x :: No @typedef describes a record with the fields x.
          Len(<<>>) :: Cannot tell the type of <<>>.
          Len(<<"on">>) :: Cannot tell the type of "on", which is in 2 enums.
          """)
  void anIllTypedExpressionIsExplained(String body, String cause) throws IOException {
    assertRefused(OPERATOR + body, 4, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          G == 1 :: G needs one annotation directly above it
          CONSTANT C :: C needs one annotation directly above it
          (* @type: Str; *) G == 1 :: "Str" is not a type.
          (* @type: Int; *) G(i) == 1 :: G has 1 parameter(s), but its @type gives 0.
          (* @typedef *) T == {1} :: An enum is a set of one or more string literals.
          (* @typedef *) T == [x: 1..2] :: A field's set is Int, Nat, BOOLEAN
          (* @typedef *) T == Pair \\cup Go :: Pair needs to be a record with a field like kind
          (* @typedef *) T == Go \\cup Stop :: Go needs to be in the same module as T.
          """)
  void aBadAnnotationIsExplained(String text, String cause) throws IOException {
    assertRefused(text, 3, cause);
  }

  @Test
  void problemsAreGatheredAcrossOperatorsAndFilesWithoutEchoes() throws IOException {
    Files.writeString(folder.resolve("BCore.tla"), "---- MODULE BCore ----\nEXTENDS TLC\n====");
    Files.writeString(folder.resolve("CCore.tla"), "---- MODULE CCore ----\nG == H\n====");

    List<SpecProblem> problems =
        problems(
            """
            (* @type: Int; *) Two == 2 ^ 1 + 1.0
            (* @type: Int; *) Wrong == TRUE
            Untyped == 1
            (* @type: Int; *) Echo == Untyped + Two
            """);

    assertThat(problems)
        .extracting(one -> one.file() + ":" + one.line() + ":" + one.column())
        .containsExactly(
            "ACore.tla:3:26",
            "ACore.tla:3:34",
            "ACore.tla:4:28",
            "ACore.tla:5:1",
            "BCore.tla:2:9",
            "CCore.tla:2:6");
  }

  private void assertRefused(String text, int line, String cause) throws IOException {
    assertThat(problems(text))
        .singleElement()
        .asString()
        .startsWith("ACore.tla:" + line + ":")
        .contains(": " + cause);
  }

  private List<SpecProblem> problems(String text) throws IOException {
    Files.writeString(folder.resolve("TypesCore.tla"), TYPES);
    Files.writeString(
        folder.resolve("ACore.tla"),
        "---- MODULE ACore ----\nEXTENDS TypesCore\n" + text + "\n====");
    SpecException refusal = catchThrowableOfType(SpecException.class, () -> Cores.read(folder));
    assertThat(refusal).as("the refusal of %s", text).isNotNull();
    return refusal.problems();
  }
}
