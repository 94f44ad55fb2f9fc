package dev.tickproof.checker.tlc;

import dev.tickproof.checker.value.TlaValue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What came of one run of TLC. */
public sealed interface TlcResult {

  Run run();

  /** All that TLC said. It holds dates and paths, so it differs from run to run. */
  default String log() {
    return run().log();
  }

  default Duration elapsed() {
    return run().elapsed();
  }

  /**
   * The record of a run.
   *
   * @param version as TLC reports it; empty if it never did
   */
  record Run(String version, String log, Duration elapsed) {
    static final Run NOT_STARTED = new Run("", "", Duration.ZERO);
  }

  /**
   * TLC explored every reachable state, and all that the job asks holds.
   *
   * @param printed what the spec passed to PrintT, in order
   */
  record Passed(Statistics statistics, Optional<StateGraph> graph, List<TlaValue> printed, Run run)
      implements TlcResult {}

  /**
   * TLC found a counterexample.
   *
   * @param property one of the job's properties; absent for a deadlock or an assumption, and when
   *     TLC does not say which of several failed
   * @param message TLC's own sentence, which gives the place of a false assumption
   * @param statistics as far as the search went
   */
  record Violated(
      Kind kind,
      Optional<String> property,
      String message,
      Trace trace,
      Statistics statistics,
      List<TlaValue> printed,
      Run run)
      implements TlcResult {}

  /**
   * Nothing is known, either way.
   *
   * @param reason one plain line
   */
  record NoVerdict(Cause cause, String reason, Run run) implements TlcResult {
    public NoVerdict {
      reason = reason.strip().replaceAll("\\s+", " ");
    }
  }

  /** What was violated. */
  enum Kind {
    INVARIANT,
    ACTION,
    TEMPORAL,
    DEADLOCK,
    ASSUMPTION
  }

  /** Why there is no verdict. */
  enum Cause {
    /** Another property had failed, and the search for this one outgrew what that is worth. */
    GIVEN_UP,
    TIME_OUT,
    INTERRUPTED,
    CRASH,
    OUT_OF_MEMORY,
    PARSE_ERROR,
    EVALUATION_ERROR,
    NO_STATES,
    /** The spec uses something that TLC is known to get wrong. */
    TRAP,
    /** TLC's output does not bear out its own conclusion. */
    UNCONFIRMED
  }
}
