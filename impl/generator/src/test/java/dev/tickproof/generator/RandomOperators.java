package dev.tickproof.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Draws well-typed operators from the {@link Grammar}, and the helpers that they call. */
final class RandomOperators {
  private static final int HELPERS = 40;
  private static final int OPERATORS = 400;
  private static final Pattern HOLE = Pattern.compile("<(=?)([A-Z][\\w()]*)(?:@([\\w()]+))?>");
  private static final List<String> TYPES = List.copyOf(Grammar.LEAVES.keySet());

  /** In Java these meet a constant, a parent core, a keyword and each other. */
  private static final List<String> LET_NAMES =
      List.of("limit", "baseCore", "new", "first", "First", "first2");

  final List<Operator> helpers = new ArrayList<>();
  final List<Operator> operators = new ArrayList<>();
  final Set<String> unusedForms = new TreeSet<>();

  private final Random random;
  private final List<Operator> callable = new ArrayList<>();

  static Arbitrary<RandomOperators> arbitrary() {
    return Arbitraries.randomValue(RandomOperators::new);
  }

  private RandomOperators(Random random) {
    this.random = random;
    TYPES.forEach(type -> unusedForms.addAll(Grammar.forms(type)));
    for (int i = 0; i < HELPERS; i++) {
      helpers.add(operator("Helper" + i, 2, i % 3 == 0));
      callable.add(helpers.get(i));
    }
    callable.removeIf(Operator::local);
    for (int i = 0; i < OPERATORS; i++) {
      operators.add(operator("Op" + i, 1 + i % 4, false));
    }
  }

  private Operator operator(String name, int depth, boolean local) {
    String type = type();
    return new Operator(name, type, expression(type, depth, Map.of()), local);
  }

  private String type() {
    return pick(random.nextBoolean() ? List.of("Int", "Bool") : TYPES);
  }

  /** The scope gives the type of each LET name in reach, and of {@code @}. */
  private String expression(String type, int depth, Map<String, String> scope) {
    if (depth == 0) {
      return leaf(type, scope);
    }
    List<Operator> callees = callable.stream().filter(one -> one.type().equals(type)).toList();
    int choice = random.nextInt(12);
    if (choice < 2 && scope.size() < LET_NAMES.size()) {
      return let(type, depth, scope);
    }
    if (choice == 2 && !callees.isEmpty()) {
      String call = pick(callees).name() + "(<Int>, <Int>, <Bool>, <Seq(Int)>, <Pair>)";
      return fill(call, depth, scope);
    }
    String form = pick(Grammar.forms(type));
    unusedForms.remove(form);
    return "(" + fill(form.replace("U>", type() + ">"), depth, scope) + ")";
  }

  private String leaf(String type, Map<String, String> scope) {
    List<String> names =
        new TreeMap<>(scope).keySet().stream().filter(n -> type.equals(scope.get(n))).toList();
    boolean named = !names.isEmpty() && random.nextInt(3) > 0;
    return pick(named ? names : requireNonNull(Grammar.LEAVES.get(type)));
  }

  private String let(String type, int depth, Map<String, String> scope) {
    String name = pick(LET_NAMES.stream().filter(one -> !scope.containsKey(one)).toList());
    String valueType = random.nextBoolean() ? type : type();
    // SANY does not let the value reuse the name, so it is in scope there, with no type.
    String value =
        expression(valueType, Math.min(depth, 2) - random.nextInt(2), with(scope, name, ""));
    String body = expression(type, depth - 1, with(scope, name, valueType));
    return "(LET " + name + " == " + value + " IN " + body + ")";
  }

  private String fill(String form, int depth, Map<String, String> scope) {
    return HOLE.matcher(form)
        .replaceAll(
            hole -> {
              String type = hole.group(2);
              int below = random.nextInt(4) == 0 ? 0 : depth - 1;
              var inner = hole.group(3) == null ? scope : with(scope, "@", hole.group(3));
              return Matcher.quoteReplacement(
                  hole.group(1).isEmpty() ? expression(type, below, inner) : leaf(type, Map.of()));
            });
  }

  private static Map<String, String> with(Map<String, String> scope, String name, String type) {
    Map<String, String> inner = new HashMap<>(scope);
    inner.put(name, type);
    return inner;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
