package dev.tickproof.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.value.TlaValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.BeforeContainer;

/** TLC is exact arithmetic that fails past 32 bits, and the Java the same past 64. */
class IntegerTest {
  private static final long[] EDGES = {
    Long.MIN_VALUE, Long.MIN_VALUE + 1, -(1L << 32), -7, -1, 0, 2, 1L << 31, Long.MAX_VALUE
  };

  /** A variable or a number, or an operator with its operands. */
  private record Term(String symbol, List<Term> operands) {
    static Term of(String symbol, Term... operands) {
      return new Term(symbol, List.of(operands));
    }

    String text() {
      return switch (operands.size()) {
        case 0 -> symbol;
        case 1 -> "(-" + operands.get(0).text() + ")";
        default -> "(" + operands.get(0).text() + " " + symbol + " " + operands.get(1).text() + ")";
      };
    }

    Outcome exact(long a, long b, int bits) {
      List<BigInteger> values = new ArrayList<>();
      for (Term operand : operands) {
        Outcome outcome = operand.exact(a, b, bits);
        if (!(outcome instanceof Outcome.Value known)) {
          return outcome;
        }
        values.add(BigInteger.valueOf(known.value().asLong()));
      }
      if ((symbol.equals("%") && values.get(1).signum() <= 0)
          || (symbol.equals("\\div") && values.get(1).signum() == 0)) {
        return Outcome.Failure.UNDEFINED;
      }
      BigInteger result = result(a, b, values);
      return result.bitLength() < bits
          ? new Outcome.Value(TlaValue.of(result.longValueExact()))
          : Outcome.Failure.OVERFLOW;
    }

    private BigInteger result(long a, long b, List<BigInteger> values) {
      return switch (symbol) {
        case "a" -> BigInteger.valueOf(a);
        case "b" -> BigInteger.valueOf(b);
        case "Len(<<a, b>>)" -> BigInteger.TWO;
        case "negate" -> values.get(0).negate();
        case "+" -> values.get(0).add(values.get(1));
        case "-" -> values.get(0).subtract(values.get(1));
        case "*" -> values.get(0).multiply(values.get(1));
        case "%" -> values.get(0).mod(values.get(1));
        case "\\div" ->
            new BigDecimal(values.get(0))
                .divide(new BigDecimal(values.get(1)), 0, RoundingMode.FLOOR)
                .toBigInteger();
        default -> new BigInteger(symbol);
      };
    }
  }

  private static final List<String> BINARY = List.of("+", "-", "*", "\\div", "%");
  private static final Map<Operator, Term> TERMS = new LinkedHashMap<>();
  private static Trial trial;

  private static Arbitrary<Term> terms(int depth) {
    Arbitrary<Term> leaf =
        Arbitraries.of("a", "b", "a", "b", "1", "3", "65536", "2147483647", "Len(<<a, b>>)")
            .map(Term::of);
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<Term> below = terms(depth - 1);
    Arbitrary<Term> binary = Combinators.combine(Arbitraries.of(BINARY), below, below).as(Term::of);
    return Arbitraries.oneOf(
        leaf, below.map(one -> Term.of("negate", one)), binary, binary, binary);
  }

  @BeforeContainer
  static void drawAndEvaluate() throws Exception {
    List<Term> terms = new ArrayList<>(List.of(Term.of("negate", Term.of("a"))));
    for (String symbol : BINARY) {
      terms.add(Term.of(symbol, Term.of("a"), Term.of("b")));
      // Both are ints in Java, unless the generator widens one.
      terms.add(Term.of(symbol, Term.of("2147483647"), Term.of("Len(<<a, b>>)")));
    }
    terms(3).generator(1000).stream(new Random(1588)).limit(200).forEach(t -> terms.add(t.value()));
    terms.forEach(
        term -> TERMS.put(new Operator("Op" + TERMS.size(), "Int", term.text(), false), term));
    trial = new Trial("integer", List.of(), List.copyOf(TERMS.keySet()));
  }

  @Example
  void tlcIsExactUntilAStepLeaves32BitsAndJavaGoesOnTo64() {
    List<Trial.Case> cases = trial.cases();

    assertThat(cases.stream().filter(one -> !one.tlc().equals(exact(one, 32))).limit(5)).isEmpty();
    assertThat(cases.stream().filter(one -> !one.java().equals(exact(one, 64))).limit(5)).isEmpty();
    assertThat(cases)
        .anyMatch(
            one -> one.tlc() == Outcome.Failure.OVERFLOW && one.java() instanceof Outcome.Value);
  }

  @Example
  void javaThrowsPast64BitsAndNeverWraps() {
    TERMS.forEach(
        (operator, term) -> {
          for (long a : EDGES) {
            for (long b : EDGES) {
              assertThat(trial.java(operator, a, b))
                  .as("%s with a = %d, b = %d", operator.body(), a, b)
                  .isEqualTo(term.exact(a, b, 64));
            }
          }
        });
  }

  private static Outcome exact(Trial.Case one, int bits) {
    return TERMS.get(one.operator()).exact(one.argument("a"), one.argument("b"), bits);
  }
}
