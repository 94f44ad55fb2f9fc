package dev.tickproof.checker.tlc;

import dev.tickproof.checker.tlc.TlcLog.Message;
import dev.tickproof.checker.tlc.TlcResult.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which errors are violations, and of what. */
final class Violations {
  private static final Pattern NAMED =
      Pattern.compile("(?:Invariant|Property|Action property|The \\w+ of) (\\w+) is ");
  private static final Pattern FALSE_FORMULA =
      Pattern.compile("The (invariant|property) of \\w+ is equal to FALSE");

  private Violations() {}

  /** What the error says was violated, or nothing if it is some other failure. */
  static Optional<Kind> kind(Message error) {
    return switch (error.code()) {
      case TlcLog.INVARIANT_VIOLATED, TlcLog.INVARIANT_VIOLATED_INITIALLY ->
          Optional.of(Kind.INVARIANT);
      case TlcLog.ACTION_PROPERTY_VIOLATED, TlcLog.PROPERTY_VIOLATED_INITIALLY ->
          Optional.of(Kind.ACTION);
      case TlcLog.TEMPORAL_PROPERTY_VIOLATED -> Optional.of(Kind.TEMPORAL);
      case TlcLog.DEADLOCK -> Optional.of(Kind.DEADLOCK);
      case TlcLog.ASSUMPTION_FALSE -> Optional.of(Kind.ASSUMPTION);
      case TlcLog.CONSTANT_FORMULA ->
          Optional.of(Kind.INVARIANT).filter(kind -> FALSE_FORMULA.matcher(error.text()).matches());
      default -> Optional.empty();
    };
  }

  /** The property that failed, if TLC names one of the job's or only one can be meant. */
  static Optional<String> property(Kind kind, Message error, TlcJob job) {
    Matcher named = NAMED.matcher(error.text());
    if (named.lookingAt() && job.properties().contains(named.group(1))) {
      return Optional.of(named.group(1));
    }
    List<String> suspects = suspects(kind, job);
    return suspects.size() == 1 ? Optional.of(suspects.get(0)) : Optional.empty();
  }

  /** The properties that can be behind a violation that TLC does not name. */
  static List<String> suspects(Kind kind, TlcJob job) {
    return switch (kind) {
      case DEADLOCK, ASSUMPTION -> List.of();
      // TLC splits a conjunction, and names the part that failed. It always names an invariant.
      case INVARIANT, ACTION -> job.formulas();
      case TEMPORAL -> job.temporalProperties();
    };
  }
}
