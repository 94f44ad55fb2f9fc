package dev.tickproof.simulator.network;

/**
 * What becomes of a frame when it is due.
 *
 * @param lateNs how much later a held frame, or the copy of a duplicated one, arrives
 */
public record Passage(Outcome fate, long lateNs) {
  public static final Passage PUNCTUAL = new Passage(Outcome.DELIVERED, 0);

  /** Whether the frame, or a copy, turns up later. */
  boolean strays() {
    return fate == Outcome.HELD || fate == Outcome.DUPLICATED;
  }

  /** The fates of PtpSystem.tla. */
  public enum Outcome {
    DELIVERED,
    LOST,
    /** Arrives with 1000 ms in its first stamp. */
    MANGLED,
    HELD,
    DUPLICATED
  }
}
