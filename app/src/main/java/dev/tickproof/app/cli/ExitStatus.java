package dev.tickproof.app.cli;

import dev.tickproof.app.evidence.Verdict;

/** What a script learns of a command. Bad input outranks a violation, which outranks no verdict. */
final class ExitStatus {
  static final int HOLDS = 0;
  static final int VIOLATED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_VERDICT = 3;

  private ExitStatus() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> HOLDS;
      case FAIL -> VIOLATED;
      case INCONCLUSIVE, NOT_APPLICABLE -> NO_VERDICT;
    };
  }
}
