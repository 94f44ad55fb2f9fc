package dev.tickproof.app.verify;

/** A piece of a verification that can run beside the others. */
interface Task {
  /** Shown as progress. */
  String title();

  /** Does the work, and says in a few words how it ended. */
  String run(Ledger ledger);
}
