package dev.tickproof.checker.tlc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds a result for each property without {@code -continue}, under which TLC can report success
 * after a violation. A failed property is dropped and the rest run again, so a property passes only
 * in a run that passed as a whole.
 */
final class EachProperty {
  private EachProperty() {}

  static Map<String, TlcResult> check(TlcJob job, Function<TlcJob, TlcResult> tlc) {
    Map<String, TlcResult> results = new HashMap<>();
    List<String> open = new ArrayList<>(job.properties());
    while (!open.isEmpty()) {
      // A design that has failed may have a far larger graph, and nobody needs it.
      TlcJob rest = results.isEmpty() ? job : job.only(open).withoutGraph();
      TlcResult result = tlc.apply(rest);
      List<String> suspects = suspects(result, rest);
      if (suspects.isEmpty()) {
        open.forEach(property -> results.put(property, result));
      } else if (suspects.size() == 1) {
        results.put(suspects.get(0), result);
      } else {
        suspects.forEach(one -> results.put(one, tlc.apply(job.only(List.of(one)).withoutGraph())));
        distrustIfAllPassed(suspects, result, results);
      }
      open.removeIf(results::containsKey);
    }
    return results;
  }

  /** The properties that a result may be about; none if it is about the whole run. */
  private static List<String> suspects(TlcResult result, TlcJob job) {
    if (result instanceof TlcResult.Violated violated) {
      return violated.property().map(List::of).orElse(Violations.suspects(violated.kind(), job));
    }
    return List.of();
  }

  private static void distrustIfAllPassed(
      List<String> suspects, TlcResult together, Map<String, TlcResult> results) {
    if (suspects.stream().allMatch(one -> results.get(one) instanceof TlcResult.Passed)) {
      String reason =
          "TLC fails " + String.join(", ", suspects) + " together but passes each alone.";
      TlcResult doubt =
          new TlcResult.NoVerdict(TlcResult.Cause.UNCONFIRMED, reason, together.run());
      suspects.forEach(one -> results.put(one, doubt));
    }
  }
}
