package dev.tickproof.checker.catalogue;

/**
 * A part of what a requirement asks.
 *
 * @param whenBroken the sentence to print when it does not hold
 */
public record Property(Operator operator, Kind kind, String whenBroken) {
  /** How TLC is to take the definition. */
  public enum Kind {
    /** A state predicate that holds in every state. */
    ALWAYS,
    /** An action that holds on every step. */
    EVERY_STEP,
    /** A liveness formula. */
    EVENTUALLY,
    /** A constant. Where it is false the evidence carries a warning. */
    ADVICE
  }

  public String name() {
    return operator.name();
  }
}
