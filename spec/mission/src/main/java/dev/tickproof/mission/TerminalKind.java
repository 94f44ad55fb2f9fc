package dev.tickproof.mission;

/** What a terminal does for the CTU's time. */
public enum TerminalKind {
  /** Adopts the CTU's time and answers with no validity flag, like the AOCC. */
  FOLLOWER,
  /** Has a time of its own, and flags its answer valid or invalid. */
  GNSS,
  /** Keeps important data. */
  STORE
}
