package dev.tickproof.simulator.network;

/** A frame on its way. */
public final class Flight {
  private final byte[] frame;
  private final long sentNs;
  private final boolean stray;
  private final Trail trail;

  Flight(byte[] frame, long sentNs, boolean stray, Trail trail) {
    this.frame = frame;
    this.sentNs = sentNs;
    this.stray = stray;
    this.trail = trail;
  }

  Flight astray() {
    return new Flight(frame, sentNs, true, trail);
  }

  Trail trail() {
    return trail;
  }

  /** The bytes as they were sent. They are shared, and must not be changed. */
  public byte[] frame() {
    return frame;
  }

  public long sentNs() {
    return sentNs;
  }

  /** Whether it is late, or a copy. */
  public boolean stray() {
    return stray;
  }
}
