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
  /** A design that has failed may have states without end, and its verdict is already known. */
  private static final int MOST_STATES_AFTER_A_FAILURE = 60_000;

  private EachProperty() {}

  /** Leaves TLC's run from inside its listener, which kills the process. */
  private static final class TooManyStates extends RuntimeException {}

  static Map<String, TlcResult> check(TlcJob job, Function<TlcJob, TlcResult> tlc) {
    Map<String, TlcResult> results = new HashMap<>();
    List<String> open = new ArrayList<>(job.properties());
    while (!open.isEmpty()) {
      // A design that has failed may have a far larger graph, and nobody needs it.
      TlcJob rest = results.isEmpty() ? job : job.only(open).withoutGraph();
      TlcResult result = results.isEmpty() ? tlc.apply(rest) : afterAFailure(rest, tlc);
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

  /** A run that ends just past the limit counts as past it, so that timing decides nothing. */
  private static TlcResult afterAFailure(TlcJob job, Function<TlcJob, TlcResult> tlc) {
    TlcResult givenUp =
        new TlcResult.NoVerdict(
            TlcResult.Cause.GIVEN_UP,
            "Another property of this model has failed, and the search was given up after 60,000 states."
                + " Mend that failure first.",
            TlcResult.Run.NOT_STARTED);
    try {
      TlcResult result =
          tlc.apply(
              job.heardBy(
                  counts -> {
                    job.progress().accept(counts);
                    if (counts.distinct() > MOST_STATES_AFTER_A_FAILURE) {
                      throw new TooManyStates();
                    }
                  }));
      return distinctStates(result) > MOST_STATES_AFTER_A_FAILURE ? givenUp : result;
    } catch (TooManyStates e) {
      return givenUp;
    }
  }

  private static long distinctStates(TlcResult result) {
    if (result instanceof TlcResult.Passed passed) {
      return passed.statistics().distinct();
    }
    return result instanceof TlcResult.Violated violated ? violated.statistics().distinct() : 0;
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
