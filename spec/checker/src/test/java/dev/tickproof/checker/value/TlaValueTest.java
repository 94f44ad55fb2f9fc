package dev.tickproof.checker.value;

import static dev.tickproof.checker.value.TlaValue.of;
import static dev.tickproof.checker.value.TlaValue.parse;
import static dev.tickproof.checker.value.TlaValue.seq;
import static dev.tickproof.checker.value.TlaValue.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlaValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[b |-> 1, a |-> 2]; [a |-> 2, b |-> 1]",
        "(2 :> FALSE @@ 1 :> TRUE); <<TRUE, FALSE>>",
        "(\"a\" :> 1); [a |-> 1]",
        "(\"IF\" :> 1); (\"IF\" :> 1)",
        "(3 :> 0 @@ 1 :> 0); (1 :> 0 @@ 3 :> 0)",
        "{2, 1, 2}; {1, 2}",
        "-1..1; {-1, 0, 1}",
        "1..0; {}",
        "<< >>; <<>>"
      })
  void equalValuesHaveOneForm(String text, String form) {
    assertThat(parse(text)).isEqualTo(parse(form)).hasToString(form);
  }

  @Test
  void anEmptyFunctionIsTheEmptySequenceButNotTheEmptySet() {
    assertThat(TlaValue.function(Map.of()))
        .isEqualTo(TlaValue.record().build())
        .isEqualTo(seq())
        .isNotEqualTo(set());
  }

  @Test
  void aStateMayBeSpreadOverLines() {
    TlaValue state =
        new ValueParser()
            .state("/\\ b = [ x |->\n   << 1,\n      \"/\\\\ c = \" >> ]\n/\\ a = TRUE\n");

    assertThat(state.field("a").asBoolean()).isTrue();
    assertThat(state.field("b").field("x").apply(of(2)).asString()).isEqualTo("/\\ c = ");
    assertThat(state.has("c")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<<1", "1 2", "\"open", "[a |-> 1, a |-> 2]", "Nat", "0..2000000000"})
  void whatIsNotAValueIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> parse(text));
  }

  @Test
  void whatTlcCannotHoldIsNotWritten() {
    assertThatIllegalArgumentException()
        .isThrownBy(seq(of(1L << 31))::toString)
        .withMessageContaining("32-bit");
    assertThatIllegalArgumentException()
        .isThrownBy(of("\0")::toString)
        .withMessageContaining("U+0000");
  }

  @Test
  void aWrongAccessorSaysWhatTheValueIs() {
    assertThatIllegalArgumentException()
        .isThrownBy(of("a")::asLong)
        .withMessage("\"a\" is not an integer.");
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void whatIsWrittenReadsBack(@ForAll("values") TlaValue value) {
    assertThat(parse(value.toString())).isEqualTo(value);
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void theOrderAgreesWithEquality(@ForAll("values") TlaValue a, @ForAll("values") TlaValue b) {
    assertThat(a.compareTo(b) == 0).isEqualTo(a.equals(b));
    assertThat(Integer.signum(a.compareTo(b))).isEqualTo(-Integer.signum(b.compareTo(a)));
  }

  @Provide
  Arbitrary<TlaValue> values() {
    Arbitrary<TlaValue> plain =
        Arbitraries.oneOf(
            Arbitraries.integers().map(number -> of(number)),
            Arbitraries.of(of(true), of(false)),
            Arbitraries.strings().withChars("aB_ \"\\\n\té").ofMaxLength(3).map(TlaValue::of));
    return Arbitraries.recursive(
        () -> plain,
        inner ->
            Arbitraries.oneOf(
                inner.list().ofMaxSize(3).map(TlaValue::seq),
                inner.list().ofMaxSize(3).map(TlaValue::set),
                Arbitraries.maps(plain, inner).ofMaxSize(3).map(TlaValue::function)),
        0,
        2);
  }
}
