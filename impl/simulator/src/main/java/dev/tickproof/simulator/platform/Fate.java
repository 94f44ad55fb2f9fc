package dev.tickproof.simulator.platform;

/** What becomes of a message. */
public enum Fate {
  DELIVERED,
  /** The terminal never hears it. */
  LOST,
  /** The terminal hears it, but the CTU gets no response. */
  RESPONSE_LOST,
  /** The data is a word short, whichever side sent it. */
  CORRUPTED,
  /** The terminal's hardware answers "busy" and its software hears nothing. */
  BUSY
}
