package dev.tickproof.app.verify;

import dev.tickproof.conformance.spacecraft.SpacecraftRuns;
import dev.tickproof.conformance.trace.TraceSuite;
import dev.tickproof.conformance.trace.TraceVerdict;
import dev.tickproof.mission.ScenarioWriter;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds a run of the complete spacecraft that shows a failure, and saves it as a small scenario.
 */
final class FailingRun {
  private final SpacecraftRuns runs;
  private final TraceSuite suite;
  private final Function<TraceSuite, TraceVerdict> judge;

  FailingRun(SpacecraftRuns runs, TraceSuite suite, Function<TraceSuite, TraceVerdict> judge) {
    this.runs = runs;
    this.suite = suite;
    this.judge = judge;
  }

  /** A sentence for each finding that fails, or nothing if no such run is known. */
  String save(TraceVerdict verdict, String check, Ledger ledger) {
    Optional<SpacecraftRuns.Failure> failure = find(verdict);
    if (failure.isEmpty()) {
      return "";
    }
    String scenario = "scenarios/" + check + ".yaml";
    String mission = "scenarios/" + check + "-mission.yaml";
    ledger.file(scenario, ScenarioWriter.text(failure.get().scenario()));
    failure.get().mission().ifPresent(text -> ledger.file(mission, text));
    return " "
        + scenario
        + " replays a failing run of the complete spacecraft"
        + (failure.get().mission().isPresent() ? ", on " + mission + "." : ".");
  }

  private Optional<SpacecraftRuns.Failure> find(TraceVerdict verdict) {
    if (verdict instanceof TraceVerdict.Rejected) {
      // TLC stops at the earliest step that it rejects, which may be in a run of one protocol
      // alone.
      return judge.apply(runs.insteadOf(suite)) instanceof TraceVerdict.Rejected rejected
          ? runs.shrink(
              rejected.place().seed(),
              suite,
              one -> judge.apply(one) instanceof TraceVerdict.Rejected)
          : Optional.empty();
    }
    if (verdict instanceof TraceVerdict.Accepted accepted) {
      for (Map.Entry<String, TraceVerdict.Place> broken : accepted.broken().entrySet()) {
        Optional<SpacecraftRuns.Failure> failure =
            runs.shrink(
                broken.getValue().seed(),
                suite,
                one ->
                    judge.apply(one) instanceof TraceVerdict.Accepted again
                        && again.broken().containsKey(broken.getKey()));
        if (failure.isPresent()) {
          return failure;
        }
      }
    }
    return Optional.empty();
  }
}
