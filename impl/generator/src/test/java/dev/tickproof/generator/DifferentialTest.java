package dev.tickproof.generator;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickproof.checker.ir.Builtin;
import dev.tickproof.checker.ir.Expr;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.BeforeContainer;

/**
 * Holds the compiled Java against TLC on random operators. Another seed: {@code -Dseed=N}.
 *
 * <p>The later elements of a set are drawn so that they cannot fail, because Java may not look at
 * them. {@link LazinessTest} pins that difference.
 */
class DifferentialTest {
  private static final long SEED = Long.getLong("seed", 1553);

  private static RandomOperators drawn;
  private static Trial trial;

  @BeforeContainer
  static void drawAndEvaluate() throws Exception {
    drawn = RandomOperators.arbitrary().generator(1).next(new Random(SEED)).value();
    trial = new Trial("differential", drawn.helpers, drawn.operators);
  }

  @Example
  void javaHasTheValueThatTlcHasAndThrowsWhereTlcHasNone() {
    assertThat(disagreements(trial.cases())).as("seed %d", SEED).isEmpty();
  }

  @Example
  void theDrawCoversTheSubset() {
    List<Expr> all =
        trial.cores().all().stream()
            .flatMap(core -> core.operators().stream())
            .flatMap(operator -> tree(operator.body()))
            .toList();

    assertThat(drawn.unusedForms).isEmpty();
    assertThat(all.stream().<Class<?>>map(Expr::getClass).distinct())
        .containsExactlyInAnyOrder(Expr.class.getPermittedSubclasses());
    assertThat(all.stream().filter(Expr.Apply.class::isInstance).map(Expr.Apply.class::cast))
        .extracting(Expr.Apply::operator)
        .contains(Builtin.values());
  }

  @Example
  void mostCasesHaveAValueAndManyFailInEachWay() {
    Map<String, Long> counts =
        trial.cases().stream()
            .map(one -> one.tlc() instanceof Outcome.Failure failure ? failure.name() : "VALUE")
            .collect(groupingBy(name -> name, counting()));

    assertThat(counts.get("VALUE")).isGreaterThan(trial.cases().size() / 2);
    assertThat(counts.get("UNDEFINED")).isGreaterThan(100);
    assertThat(counts.get("OVERFLOW")).isGreaterThan(20);
  }

  @Example
  void truncatingDivisionWouldBeCaught() throws IOException {
    assertThat(
            disagreements(
                trial.casesWithFault("Math.floorDiv(dividend, divisor)", "dividend / divisor")))
        .isNotEmpty();
  }

  @Example
  void anEagerDisjunctionWouldBeCaught() throws IOException {
    assertThat(disagreements(trial.casesWithFault("||", "|"))).isNotEmpty();
  }

  /** The few shortest, which stand in for shrinking. */
  private static List<Trial.Case> disagreements(List<Trial.Case> cases) {
    return cases.stream()
        .filter(one -> !one.agrees())
        .sorted(comparingInt(one -> one.operator().body().length()))
        .limit(5)
        .toList();
  }

  private static Stream<Expr> tree(Expr expr) {
    return Stream.concat(Stream.of(expr), expr.operands().stream().flatMap(DifferentialTest::tree));
  }
}
