package dev.tickproof.app.evidence;

import java.util.Collection;

/** What the evidence says of a claim. */
public enum Verdict {
  PASS("pass"),
  FAIL("fail"),
  INCONCLUSIVE("inconclusive"),
  NOT_APPLICABLE("not-applicable");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** The name in {@code evidence.json}. */
  public String label() {
    return label;
  }

  /**
   * Fail outranks inconclusive, which outranks pass. Parts that do not apply count for nothing, and
   * nothing examined is never a pass.
   */
  public static Verdict combine(Collection<Verdict> parts) {
    if (parts.contains(FAIL)) {
      return FAIL;
    }
    return parts.contains(PASS) && !parts.contains(INCONCLUSIVE) ? PASS : INCONCLUSIVE;
  }
}
